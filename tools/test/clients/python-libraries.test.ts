import { parsePo } from '@msgkit/po';
import { describe, expect, it } from 'vitest';
import { hasPrograms, pythonWith, sampleFiles, translationsIn, useClient } from './client.js';

const AWKWARD = String.raw`
msgid "Rows:\n\t\"north\" \\ south"
msgstr "Reihen:\n\t„Nord“ \\ Süd 🌱, und dazu so viele Wörter, dass die Zeile mehr als einmal umbrochen werden muss, wo auch immer"
`;

const sample = sampleFiles('po/de.po', 'po/garden.pot');
const files = {
  'old.po': sample['po/de.po'] + AWKWARD,
  'garden.pot': sample['po/garden.pot'] + AWKWARD.replace(/msgstr .*/, 'msgstr ""'),
};

// Each program prints what its library reads from our files, and then writes the catalog anew in both formats.
const POLIB = `
import json, polib
def forms(entry): return [entry.msgstr_plural[n] for n in sorted(entry.msgstr_plural)] or [entry.msgstr]
po, mo = polib.pofile("ours.po"), polib.mofile("ours.mo")
print(json.dumps({
    "po": [[e.msgctxt, e.msgid, forms(e), e.fuzzy] for e in po if not e.obsolete],
    "obsolete": [e.msgid for e in po.obsolete_entries()],
    "mo": {e.msgid: forms(e)[0] for e in mo},
}))
po.save("theirs.po")
po.save_as_mofile("theirs.mo")`;

const BABEL = `
import json
from babel.messages import mofile, pofile
def forms(text): return [text] if isinstance(text, str) else list(text)
po, mo = pofile.read_po(open("ours.po", "rb"), abort_invalid=True), mofile.read_mo(open("ours.mo", "rb"))
print(json.dumps({
    "po": [[m.context, forms(m.id)[0], forms(m.string), m.fuzzy] for m in po if m.id],
    "obsolete": list(po.obsolete),
    "mo": {forms(m.id)[0]: forms(m.string)[0] for m in mo if m.id},
}))
with open("theirs.po", "wb") as file: pofile.write_po(file, po, include_previous=True)
with open("theirs.mo", "wb") as file: mofile.write_mo(file, po)`;

const COMPILED = {
  _Open: 'Ö_ffnen',
  'Cannot open the file %s': 'Die Datei „%s“ lässt sich nicht öffnen',
  '%d plant needs water': '%d Pflanze braucht Wasser',
  Size: 'Größe',
  'Rows:\n\t"north" \\ south': expect.stringMatching(/^Reihen:\n\t„Nord“ \\ Süd 🌱, und .* immer$/),
};

const entriesOf = (po) =>
  parsePo(po)
    .messages.filter(({ msgid, obsolete }) => msgid !== '' && !obsolete)
    .map(({ msgctxt, msgid, msgstr, fuzzy }) => [msgctxt ?? null, msgid, msgstr, fuzzy]);

for (const [module, program] of Object.entries({ polib: POLIB, babel: BABEL })) {
  const python = pythonWith(module);

  describe.skipIf(!python || !hasPrograms())(module, () => {
    const library = useClient({
      files,
      script: `
        msgmerge --quiet --previous old.po garden.pot -o ours.po
        msgfmt ours.po -o ours.mo
        '${python}' -c '${program}'
        msgcat theirs.po -o from-po.po
        msgfmt --check-format theirs.po -o from-po.mo
        msgunfmt theirs.mo -o from-mo.po`,
      products: ['ours.po', 'ours.mo', 'from-po.po', 'from-po.mo', 'from-mo.po'],
    });

    it('reads the PO and MO files that we write', () => {
      expect(JSON.parse(library.output)).toEqual({
        po: entriesOf(library.files['ours.po']),
        obsolete: ['Print the sowing calendar'],
        mo: COMPILED,
      });
    });

    it('writes PO and MO files that we read', () => {
      expect(entriesOf(library.files['from-po.po'])).toEqual(entriesOf(library.files['ours.po']));
      expect(translationsIn(library.files['theirs.mo'])).toMatchObject(COMPILED);
    });
  });
}
