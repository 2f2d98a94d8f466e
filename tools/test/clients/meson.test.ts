import { describe, expect, it } from 'vitest';
import { hasPrograms, sampleFiles, translationsIn, useClient } from './client.js';

const files = {
  ...sampleFiles('src/garden.c', 'po/de.po', 'po/fr.po'),
  'meson.build': `project('garden', version: '2.0')
i18n = import('i18n')
subdir('po')
i18n.merge_file(input: 'garden.desktop.in', output: 'garden.desktop', type: 'desktop', po_dir: 'po',
  install: true, install_dir: 'share/applications')
`,
  'garden.desktop.in': `[Desktop Entry]
Type=Application
# TRANSLATORS: The name of the program.
Name=Garden
Comment=Print the sowing calendar
Keywords=bed;seed;
Exec=garden %f
`,
  'po/meson.build': `i18n.gettext('garden', preset: 'glib')\n`,
  'po/POTFILES': 'src/garden.c\ngarden.desktop.in\n',
  'po/LINGUAS': '# The languages.\nde fr\n',
};

const script = `
  meson setup build --prefix "$PWD/installed"
  echo pl >>po/LINGUAS
  ninja -C build garden-update-po
  meson install -C build`;

const GERMAN = 'installed/share/locale/de/LC_MESSAGES/garden.mo';
const DESKTOP = 'installed/share/applications/garden.desktop';

describe.skipIf(!hasPrograms('meson', 'ninja'))("Meson's i18n module", () => {
  const meson = useClient({
    files,
    script,
    products: ['po/garden.pot', 'po/de.po', 'po/fr.po', 'po/pl.po', GERMAN, DESKTOP],
  });

  it('extracts from C and from the desktop file', () => {
    expect(meson.text('po/garden.pot')).toContain('msgid "Frost is expected tonight"');
    expect(meson.text('po/garden.pot')).toContain('msgid "bed;seed;"');
  });

  it('starts the catalog of a new language', () => {
    expect(meson.text('po/pl.po')).toContain('"Plural-Forms: nplurals=3;');
  });

  it('installs the catalogs and the translated desktop file', () => {
    expect(translationsIn(meson.files[GERMAN])).toMatchObject({ Size: 'Größe' });
    expect(meson.text(DESKTOP)).toContain('Comment[de]=Aussaatkalender drucken\n');
  });
});
