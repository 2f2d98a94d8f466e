import { describe, expect, it } from 'vitest';
import { hasPrograms, sampleFiles, translationsIn, useClient } from './client.js';

const files = {
  ...sampleFiles('po/garden.pot', 'po/de.po', 'po/fr.po'),
  'CMakeLists.txt': `cmake_minimum_required(VERSION 3.16)
project(garden NONE)
find_package(Gettext 0.21 REQUIRED)
gettext_create_translations(po/garden.pot ALL po/de.po)
gettext_process_po_files(fr ALL INSTALL_DESTINATION share/locale PO_FILES po/fr.po)
`,
};

// Left to itself, CMake also searches the system's folders, whatever the PATH is.
const script = `
  cmake -B build -DCMAKE_FIND_USE_CMAKE_SYSTEM_PATH=OFF -DCMAKE_INSTALL_PREFIX="$PWD/installed"
  cmake --build build --target install`;

const GERMAN = 'installed/share/locale/de/LC_MESSAGES/garden.mo';
const FRENCH = 'installed/share/locale/fr/LC_MESSAGES/fr.mo';

describe.skipIf(!hasPrograms('cmake', 'make'))("CMake's FindGettext", () => {
  const cmake = useClient({ files, script, products: ['po/de.po', GERMAN, FRENCH] });

  it('finds our commands, and reads their version', () => {
    expect(cmake.output).toMatch(/Found Gettext: .*msgmerge \(found suitable version "0\.21"/);
  });

  it('updates, compiles and installs the catalogs', () => {
    expect(cmake.text('po/de.po')).toContain('msgid "Frost is expected tonight"');
    expect(translationsIn(cmake.files[GERMAN])).toMatchObject({ Size: 'Größe' });
    expect(translationsIn(cmake.files[FRENCH])).toMatchObject({ Size: 'Taille' });
  });
});
