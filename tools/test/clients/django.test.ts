import { describe, expect, it } from 'vitest';
import { hasPrograms, pythonWith, useClient } from './client.js';

const python = pythonWith('django');

const HEADER = String.raw`msgid ""
msgstr ""
"Project-Id-Version: garden 1.0\n"
"POT-Creation-Date: 2025-03-01 12:00+0000\n"
"Language: de\n"
"Content-Type: text/plain; charset=UTF-8\n"
"Plural-Forms: nplurals=2; plural=(n != 1);\n"
`;

const files = {
  'settings.py': `SECRET_KEY = 'test'\nLOCALE_PATHS = ['locale']\n`,
  'garden/views.py': `from django.utils.translation import gettext as _, gettext_lazy, ngettext, pgettext

TITLE = gettext_lazy("Choose a color for the bed:")

def report(name, thirsty):
    # Translators: name is that of a file.
    yield _("Cannot open the file %(name)s") % {"name": name}
    yield ngettext("%(count)d plant needs water", "%(count)d plants need water", thirsty)
    yield pgettext("menu", "Open")
    yield _("Frost of {degrees} °C is " 'expected').format(degrees=-3)
`,
  'garden/templates/bed.html': `{% load i18n %}
{# Translators: of a bed, in metres. #}
<h1>{% translate "Size" %}</h1> <a>{% translate "Open" context "menu" %}</a>
{% blocktranslate count seeds=bed.seeds %}{{ seeds }} seed, 100% sown{% plural %}{{ seeds }} seeds, 100% sown{% endblocktranslate %}
`,
  'garden/static/bed.js': `// Translators: a button.
const label = gettext('Water now');
const rows = (n) => interpolate(ngettext('%s row', '%s rows', n), [n]);
const title = \`<b>\${pgettext('menu', 'Close')}</b>\`, quote = /['"]/;
`,
  'locale/de/LC_MESSAGES/django.po': `${HEADER}
msgid "Choose a color for the bed"
msgstr "Farbe für das Beet wählen"

#, python-format
msgid "%(count)d plant needs water"
msgid_plural "%(count)d plants need water"
msgstr[0] "%(count)d Pflanze braucht Wasser"
msgstr[1] "%(count)d Pflanzen brauchen Wasser"

msgctxt "menu"
msgid "Open"
msgstr "Öffnen"

msgid "Print the sowing calendar"
msgstr "Aussaatkalender drucken"
`,
  'locale/de/LC_MESSAGES/djangojs.po': `${HEADER}
msgid "Water now"
msgstr "Jetzt gießen"

msgid "Harvest"
msgstr "Ernten"
`,
};

const script = `
  export DJANGO_SETTINGS_MODULE=settings
  admin() { '${python}' -m django "$@" --verbosity 0; }
  admin makemessages --locale de --locale pl
  admin makemessages --domain djangojs --locale de --no-obsolete --no-wrap --add-location file
  admin compilemessages
  admin shell --command '
from django.utils import translation
from django.utils.translation.trans_real import DjangoTranslation
translation.activate("de")
print(translation.pgettext("menu", "Open"))
print(translation.ngettext("%(count)d plant needs water", "%(count)d plants need water", 3) % {"count": 3})
print(translation.gettext("Choose a color for the bed:"))
print(DjangoTranslation("de", domain="djangojs", localedirs=["locale"]).gettext("Water now"))'

  mkdir -p locale/fr/LC_MESSAGES
  sed 's/%(count)d Pflanzen/%(number)d Pflanzen/' locale/de/LC_MESSAGES/django.po >locale/fr/LC_MESSAGES/django.po
  '${python}' -m django compilemessages --locale fr >/dev/null 2>refusal.txt || echo refused >>refusal.txt`;

describe.skipIf(!python || !hasPrograms())('Django', () => {
  const django = useClient({
    files,
    script,
    products: ['de/LC_MESSAGES/django', 'de/LC_MESSAGES/djangojs', 'pl/LC_MESSAGES/django'].flatMap(
      (path) => [`locale/${path}.po`, `locale/${path}.mo`],
    ),
  });

  it('extracts from Python and templates, and keeps the old translations', () => {
    const catalog = django.text('locale/de/LC_MESSAGES/django.po');
    expect(catalog).toContain('#. Translators: of a bed, in metres.\n#: garden/templates/bed.html:3\n');
    expect(catalog).toContain('#, fuzzy\n#| msgid "Choose a color for the bed"\n');
    expect(catalog).toContain('#~ msgstr "Aussaatkalender drucken"');
  });

  it('extracts from JavaScript', () => {
    const catalog = django.text('locale/de/LC_MESSAGES/djangojs.po');
    expect(catalog).toContain('#: garden/static/bed.js\n#, javascript-format\nmsgid "%s row"\n');
    expect(catalog).not.toContain('Harvest');
  });

  it('looks translations up in both domains, but not fuzzy ones', () => {
    expect(django.output).toBe(
      'Öffnen\n3 Pflanzen brauchen Wasser\nChoose a color for the bed:\nJetzt gießen\n',
    );
  });

  it('refuses a translation with a wrong placeholder', () => {
    expect(django.text('refusal.txt')).toMatch(/django\.po:\d+[^]*refused\n$/);
    // Django itself creates the file, to see that it can be written.
    expect(django.text('locale/fr/LC_MESSAGES/django.mo')).toBe('');
  });
});
