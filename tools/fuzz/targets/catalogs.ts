// The formats that hold a catalog.
import { deepStrictEqual } from 'node:assert';
import { hasErrors, type Catalog } from '@msgkit/catalog-core';
import { readCatalogAs, writeCatalogAs, type CatalogFormat } from '@msgkit/interchange';
import { compileMo } from '@msgkit/mo';
import { checkCatalog } from '@msgkit/msgfmt';
import { checkPlurals } from '@msgkit/msgplural';
import { parsePo, printPo, readPo } from '@msgkit/po';
import { randomCatalog, type Random } from '#testing';
import { parseTcl } from '../../../packages/msgfmt/src/tcl/read.js';
import { oneOf, tokens, type Target, type Targets } from '../target.js';

const CHARSETS = [
  'UTF-8',
  'UTF-8',
  'UTF-8',
  'ISO-8859-1',
  'BIG5',
  'SHIFT_JIS',
  'GB18030',
  'ASCII',
  'CHARSET',
];

export const XML_TOKENS = tokens`< > </ /> <a> </a> " = &amp; &#0; &#x110000; &x; <![CDATA[ ]]> <!-- --> <?x ?>
  <!DOCTYPE␣a␣[ <!ENTITY␣x␣"&x;"> ]> ␣xml:lang="de" ␣xml:space="preserve" ␣xmlns:a="b" ␣encoding="UTF-16"`;

function somePo(random: Random): Uint8Array | string {
  const text = randomCatalog(random, { domains: random.chance(0.2) });
  if (random.chance(0.05)) return Buffer.from(`\ufeff${text}`, 'utf16le');
  return text.replace('UTF-8', random.pick(CHARSETS));
}

function translationsOf({ messages }: Catalog): string[] {
  return messages.filter(({ msgid }) => msgid !== '').flatMap(({ msgstr }) => msgstr.filter(Boolean));
}

/** What is read without a word must also be written, checked and compiled, and its translations must come back. */
function usePo(input: Buffer): void {
  const { catalog, diagnostics } = readPo(input);
  if (hasErrors(diagnostics)) return;
  const again = readPo(printPo(catalog)).catalog;
  if (diagnostics.length === 0) deepStrictEqual(translationsOf(again).sort(), translationsOf(catalog).sort());
  checkCatalog(catalog);
  checkPlurals(catalog);
  compileMo(catalog);
}

/** Enough entries to send a file through the kernels. */
const FILLER = Buffer.from(
  Array.from({ length: 150 }, (_, index) => `\nmsgid "filler ${index}"\nmsgstr "filled"\n`).join(''),
);

function formatTarget(format: CatalogFormat, words: readonly string[], ...others: string[]): Target {
  return {
    sample: (random) =>
      others.length > 0 && random.chance(0.3)
        ? random.pick(others)
        : writeCatalogAs(format, parsePo(randomCatalog(random)), { locale: 'de' }).bytes,
    tokens: words,
    run(input) {
      const { catalog, diagnostics } = readCatalogAs(format, input);
      if (!hasErrors(diagnostics)) printPo(catalog);
    },
  };
}

export const CATALOG_TARGETS: Targets = {
  po: {
    sample: somePo,
    tokens: tokens`msgid␣ msgstr␣ msgctxt␣ msgid_plural␣ msgstr[ ] msgstr[0]␣ domain␣ " "" "␤" # #~␣ #|␣ #~|␣ #,␣ #:␣ #.␣
      #=␣ fuzzy , range:␣ .. c-format \n \" \x \303 \0 \␤ ␤ ␣ : charset= <<<<<<<␣ “ %<PRIu64> ⁨ ⁩`,
    run(input) {
      usePo(input);
      usePo(Buffer.concat([input, FILLER]));
    },
  },
  mo: formatTarget('mo', tokens`charset= BIG5 PRIu64 I`),
  properties: formatTarget('properties', tokens`= : ! # #,␣ #:␣ \u \ud83d \u00e9 \␤ \\ ␤ ␣`),
  strings: formatTarget('strings', tokens`" = ; /* */ // \U \Ud83d \7 \" Flag:␣ File:␣ Comment:␣ ␤ ␣`),
  tmx: formatTarget('tmx', [
    ...XML_TOKENS,
    ...tokens`<tu> </tu> <tuv␣xml:lang="fr"> </tuv> <seg> </seg> <ph> </ph> <hi> </hi> <note> <prop␣type="x">`,
  ]),
  xliff: formatTarget('xliff', [
    ...XML_TOKENS,
    ...tokens`<group> </group> <trans-unit␣id="1"> </trans-unit> <source> </source> <target> </target> <g> </g> <x/>`,
  ]),
  csv: formatTarget(
    'csv',
    tokens`, ; " "" ␤ sep=;␤ msgid msgstr msgstr[1] msgstr[999999999] msgid_plural msgctxt de ' =`,
    'Title\n\nEnglish;German;French\nOpen;Öffnen;Ouvrir\n"a;b";"c\nd";\n',
  ),
  json: formatTarget(
    'json',
    tokens`{ } [ ] , : " null 1e999 true \u0000 \ud800 {"a": "msgid": "msgstr": "":`,
    '{"":{"language":"de","plural-forms":"nplurals=2; plural=n!=1;"},"Open":"Öffnen","file":["Datei","Dateien"]}',
  ),
  tcl: {
    sample: oneOf(
      'set ::msgcat::header "Language: de\\n"\n::msgcat::mcset de "Open \\$x" "\\u00d6ffnen"\n',
      'package require msgcat\n# note\nmsgcat::mcmset de {\n  Open {Auf {und} zu}\n  "a b" c\n}; mcset de a\n',
    ),
    tokens: tokens`{ } [ ] " $ ; # \ \u \U \x \7 \␤ ␤ ␣ mcset␣ mcmset␣`,
    run: (input) => printPo(parseTcl(input)),
  },
};
