import { describe, expect, it } from 'vitest';
import { hasPrograms, sampleFiles, translationsIn, useClient } from './client.js';

const files = {
  ...sampleFiles('src/garden.c', 'po/de.po', 'po/fr.po'),
  'src/quotes.c': `const char *hint (void) { return _("Press 'Sow' to begin"); }\n`,
  'configure.ac': `AC_INIT([garden], [2.0], [bugs@example.org])
AM_INIT_AUTOMAKE([foreign no-dependencies])
AM_GNU_GETTEXT_VERSION([0.21])
AM_GNU_GETTEXT([external])
AC_CONFIG_FILES([Makefile po/Makefile.in])
AC_OUTPUT
`,
  'Makefile.am': 'SUBDIRS = po\n',
  'po/Makevars': `DOMAIN = $(PACKAGE)
subdir = po
top_builddir = ..
XGETTEXT_OPTIONS = --keyword=_ --from-code=UTF-8
COPYRIGHT_HOLDER = The authors of Garden
PACKAGE_GNU = no
USE_MSGCTXT = yes
MSGMERGE_OPTIONS = --quiet
`,
  'po/POTFILES.in': 'src/garden.c\nsrc/quotes.c\n',
  'po/LINGUAS': 'de fr en@quot en@boldquot\n',
};

// autopoint brings the macros and po/Makefile.in.in, which are GNU's and no part of this project.
const script = `
  autopoint && aclocal -I m4 && automake --add-missing && autoconf
  ./configure --prefix="$PWD/installed"
  make -C po update-po
  make install`;

const LANGUAGES = ['de', 'fr', 'en@quot', 'en@boldquot'];
const installed = (language) => `installed/share/locale/${language}/LC_MESSAGES/garden.mo`;

describe.skipIf(!hasPrograms('autopoint', 'automake', 'autoconf', 'make', 'gcc'))('autotools', () => {
  const autotools = useClient({
    files,
    script,
    products: [
      'po/garden.pot',
      ...LANGUAGES.flatMap((language) => [`po/${language}.po`, installed(language)]),
    ],
  });

  it.each(['msgfmt', 'msgmerge', 'xgettext'])('configure accepts our %s', (command) => {
    expect(autotools.output).toMatch(new RegExp(`^checking for ${command}\\.\\.\\. /.*/${command}$`, 'm'));
  });

  it('configure finds the option --for-msgfmt', () => {
    expect(autotools.text('po/Makefile')).toContain('MSGMERGE_FOR_MSGFMT_OPTION = --for-msgfmt\n');
  });

  it('make update-po merges', () => {
    expect(autotools.text('po/de.po')).toContain('#, fuzzy\n#| msgid "Choose a color for the bed"\n');
  });

  it('make install installs the catalogs, with the English ones that a filter makes', () => {
    expect(translationsIn(autotools.files[installed('de')])).toMatchObject({ Size: 'Größe' });
    expect(translationsIn(autotools.files[installed('en@quot')])).toMatchObject({
      "Press 'Sow' to begin": 'Press ‘Sow’ to begin',
    });
  });
});
