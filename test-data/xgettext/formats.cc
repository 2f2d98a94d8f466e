gettext("%1 %s"); gettext("%1"); gettext("%s"); gettext("%n"); gettext("%1%"); gettext("%1$s");
gettext("<b>%1</b>"); ngettext("%1 a", "%n b", 1); ngettext("%d a", "%1 b", 1);
i18n("%d kde"); xi18n("%1 x"); xi18n("%1 <"); i18ncp("context", "one", "%1 many", n);
I18N_NOOP2("context", "later"); kxi18ndc("domain", "context", "markup"); format(gettext("boost"));
gettext("??( ??/" ??) trigraphs");
