/* pre
   TRANSLATORS: one
   two */
gettext("t1");
/*
 * TRANSLATORS: star
 * more
 *
 *no
 */
gettext("t2");
// x TRANSLATORS: mid
gettext("t3");
/* ## TRANSLATORS: hash */ /* ## second */ /* other */
gettext("t4");
/* xgettext:no-c-format */ gettext("t5 %d");
/* TRANSLATORS: xgettext: c-format, no-wrap, range: 1..5 */ /* b */ gettext("t6");
/* foo xgettext: bogus */ gettext("t7");
/* xgettext: fuzzy, python-format, wrap */ gettext("t8 %d");
/* xgettext: possible-c-format */ gettext("t9");
/* xgettext: impossible-c-format */ gettext("t10 %d");
/* same */ gettext("t11");
/* same */ gettext("t11");
/* diff */ gettext("t11");
/* same */ gettext("t11");
/* same */ /* diff */ gettext("t11");
/* same */ /* diff */ gettext("t11"); gettext("t11");
gettext("t5 %d");
gettext("t12 %d");
/* xgettext:no-c-format */ gettext("t12 %d");
printf(gettext("t12 %d"));
printf(gettext("t13 %y")); printf(gettext("t13 %y"));
ngettext("one", "%d many", n); ngettext("%d one", "%y many", n); ngettext("%y one2", "%d many", n); printf(ngettext("%d one3", "%y many", n));
/* c1 */ ngettext("n1", /* c2 */ "n2", 1);
/* c1 */ pgettext("ctx", /* c2 */ "n3", 1);
/* c1 */ pgettext(
"ctx", 
"n4", 1);
/* xgettext: range: 1..5 */ ngettext("r","rs",1);
/* xgettext: range: 3..9 */ ngettext("r","rs",1);
/* xgettext: range: 3..9 */ ngettext("r2","rs",1);
ngettext("r2","rs",1);
/* xgettext: no-wrap */ gettext("w");
gettext("w");
gettext("100%% sure"); gettext("50% done"); gettext("a % s"); gettext("%m"); gettext("%1 x"); gettext("%"); gettext("5%discount"); gettext("x%20y%2Fz");
printf((gettext("f1"))); printf(x ? gettext("f2") : foo(gettext("f3"))); printf(gettext("f4"), gettext("f5")); printf(x (gettext("f6"))); printf(a + (b, gettext("f7")));printf("x" (gettext("f8")));
/* xgettext:no-c-format */ printf(gettext("f9"));
/* TRANSLATORS: x */ Q("ctx|msg"); Q("nobar"); Q("a|b|c"); T("t1a"); T("t2a","t2b"); T("t3a","t3b","t3c"); T(); T(x,"t2c"); X("xc"); X("xc"); 
/* cc */ X("xc"); X("xd"); M("m1","m2"); M("m3",x); M(x, "m4"); A("a1","a2"); A("a3", x); A(x,"a4"); QP("c|s","c|p"); QP("c|s2","d|p"); QP("s3", "d|p"); B("b1","b2","b3"); B("b4","b5"); ns::f("ns1"); f("ns2"); pgettext("", ""); pgettext("c","");
/* xgettext: c-format */ gettext("g1 %y");
/* xgettext: python-format */ gettext("g2 %y %d");
/* xgettext: no-python-format */ gettext("g3 %d");
/* xgettext:c-format,foo */ gettext("g4");
/* xgettext: range: 5..1 */ gettext("g5");
/* xgettext: no-space-ellipsis-check */ gettext("g6");
gettext("see http://foo.org/x and a@b.org");
