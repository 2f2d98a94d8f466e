import { findCharset } from '@msgkit/charsets';
import { describe, expect, it } from 'vitest';
import { errorOf, messagesOf, pairsOf, read, write } from './helpers.js';

const SHEET = 'source,target\nSize,Größe €\n"Two\nlines","Zwei, ""Zeilen"""\n';
const PAIRS = [
  ['Size', 'Größe €'],
  ['Two\nlines', 'Zwei, "Zeilen"'],
];
const separatedBy = (separator) => SHEET.replace(/,(?! )/g, separator);
const titled = (titles) => SHEET.replace('source,target', titles);

describe('reading a sheet', () => {
  it.each([
    ['commas', SHEET],
    ['semicolons', separatedBy(';')],
    ['tabs', separatedBy('\t')],
    ['a byte-order mark', `\ufeff${SHEET}`],
    ['UTF-16', Buffer.from(`\ufeff${separatedBy('\t')}`, 'utf16le')],
    ['Windows-1252', findCharset('CP1252').encode(SHEET)],
    ['CRLF', SHEET.replaceAll('\n', '\r\n')],
    ['CR', SHEET.replaceAll('\n', '\r')],
    ['a title and empty rows', `sep=,\nOur 5" terms, draft\n,\n${SHEET.replace('Size', '\n,\nSize')},\n`],
    ['a space after each comma', separatedBy(', ')],
    ['a Markdown fence', `\`\`\`csv\n${SHEET}\`\`\`\n`],
    ['msgid and msgstr', titled(' MSGID ,MsgStr')],
    ['language codes', titled('EN-us,de_DE')],
    ['language names', titled('English,Deutsch')],
    ['titles with languages', titled('"Source (en)","Target (de)"')],
  ])('takes %s', (_, input) => {
    expect(pairsOf('csv', input, { locale: 'de' })).toEqual(PAIRS);
  });

  it('picks among languages, with English as the source and "id" as no language', () => {
    const sheet = 'ID,French,Portuguese (Brazil),en,pt-PT\n1,Fichier,Arquivo,File,Ficheiro';
    expect(pairsOf('csv', sheet, { locale: 'pt_BR' })).toEqual([['File', 'Arquivo']]);
    expect(read('csv', sheet, { locale: 'fr' }).diagnostics).toMatchObject([
      { message: 'left out the column "ID"' },
    ]);
    expect(errorOf('csv', sheet, { locale: 'id' }).message).toContain('the file has en, fr, pt-BR, pt-PT');
    expect(errorOf('csv', sheet).code).toBe('several-languages');
  });

  it("takes gettext's names for columns, and a spreadsheet's words for true and false", () => {
    expect(
      messagesOf(
        'csv',
        'msgctxt;msgid;msgid_plural;msgstr[0];msgstr[1];Fuzzy\nc;a;as;1;2;WAHR\n;b;;3;;FALSCH',
      ),
    ).toMatchObject([
      { msgctxt: 'c', msgidPlural: 'as', msgstr: ['1', '2'], fuzzy: true },
      { msgctxt: undefined, msgstr: ['3'], fuzzy: false },
    ]);
  });

  it('takes tab-separated text without quoting', () => {
    expect(pairsOf('tsv', 'en\tde\nSay "yes"\t"Ja" sagen')).toEqual([['Say "yes"', '"Ja" sagen']]);
  });

  it('does not read another legacy charset as Western, unless it is named', () => {
    const sheet = findCharset('CP1251').encode('source,target\nOpen,Открыть новое окно');
    expect(errorOf('csv', sheet)).toMatchObject({
      line: 2,
      message: expect.stringContaining('Windows-1251'),
    });
    expect(pairsOf('csv', sheet, { charset: 'windows-1251' })).toEqual([['Open', 'Открыть новое окно']]);
  });

  it('warns of a translation without a source', () => {
    expect(read('csv', `${SHEET},Waise`).diagnostics).toMatchObject([{ code: 'no-source', line: 5 }]);
  });

  it.each([
    [`${SHEET}a,"b\nc,d\n`, 5, 'never closed'],
    [`${SHEET}a,"b"c`, 5, 'after its closing quote'],
    [`${SHEET}a,b,c`, 5, '3 cells'],
    ['Size,Größe\n', 1, 'no row names the columns'],
    ['', 1, 'empty'],
    ['source,target,po_header\na,b,junk', 2, 'header of a PO file'],
  ])('gives the line and cause for %j', (input, line, cause) => {
    expect(errorOf('csv', input)).toMatchObject({ line, message: expect.stringContaining(cause) });
  });
});

describe('text that looks like a formula', () => {
  it.each(['=1+1', '+1', '-v', '@home', "'=x", "'-x' is unknown"])(
    '%s is written behind an apostrophe and comes back',
    (source) => {
      const sheet = write('csv', `msgid "${source}"\nmsgstr "${source}"`);
      expect(sheet.split('\n')[1]).toBe(`"'${source}","'${source}",,,,,`);
      expect(pairsOf('csv', sheet)).toEqual([[source, source]]);
    },
  );

  it("keeps its quotation marks in other people's sheets", () => {
    expect(pairsOf('csv', "source,target\n'-x' is unknown,'=1")).toEqual([["'-x' is unknown", '=1']]);
  });
});

it('leaves an untranslated message one form under nplurals=0', () => {
  const po = 'msgid ""\nmsgstr "Plural-Forms: nplurals=0; plural=0;\\n"\n\nmsgid "Size"\nmsgstr ""\n';
  expect(pairsOf('csv', write('csv', po))).toEqual([['Size', '']]);
});
