import { poHeader, Random, randomCatalog } from '#testing';
import { getHeaderField, hasTranslation, isHeader } from '@msgkit/catalog-core';
import { parsePo, printPo } from '@msgkit/po';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { merge } from '../src/index.js';

const THREE_FORMS = poHeader('Plural-Forms: nplurals=3; plural=n%3;');
const entry = (msgid, msgstr = '') => `msgid "${msgid}"\nmsgstr "${msgstr}"\n`;
const plural = (msgid, msgidPlural, ...forms) =>
  `msgid "${msgid}"\nmsgid_plural "${msgidPlural}"\n${forms.map((form, i) => `msgstr[${i}] "${form}"\n`).join('')}`;
const obsolete = (text) => text.replace(/^(?=.)/gm, '#~ ');

/** The entries of the merged file after its header. */
function merged(old, template, options = {}) {
  const compendia = options.compendia?.map((text) => parsePo(text));
  const { catalog } = merge(parsePo(THREE_FORMS + old), parsePo(poHeader() + template), {
    ...options,
    compendia,
  });
  return new TextDecoder().decode(printPo(catalog)).split('\n\n').slice(1).join('\n');
}

function mergedHeader(oldFields, templateFields = [], options = {}) {
  const header = (fields) => parsePo(entry('', fields.map((field) => `${field}\\n`).join('')));
  return merge(header(oldFields), header(templateFields), options)
    .catalog.messages[0].msgstr[0].trimEnd()
    .split('\n');
}

describe('an exact match', () => {
  it('takes the translation and its comments from the old file, and the rest from the template', () => {
    expect(
      merged(
        `# mine\n#. old\n#: old.c:1\n#, no-wrap\n${entry('a', 'b')}`,
        `# theirs\n#. new\n#: new.c:2\n#, c-format\n${entry('a', 'c')}`,
      ),
    ).toBe(`# mine\n#. new\n#: new.c:2\n#, c-format\n${entry('a', 'b')}`);
  });

  it("follows the template's order", () => {
    expect(merged(entry('a', '1') + entry('b', '2'), entry('b') + entry('a'))).toBe(
      entry('b', '2') + entry('a', '1'),
    );
  });

  it('brings an obsolete entry back to life', () => {
    expect(merged(obsolete(entry('a', 'b')), entry('a'))).toBe(entry('a', 'b'));
  });

  it('turns fuzzy when its plural changed', () => {
    expect(merged(plural('a', 'as', 'x', 'y'), plural('a', 'ae', '', ''))).toBe(
      `#, fuzzy\n${plural('a', 'ae', 'x', 'y')}`,
    );
  });

  it('copies a singular that became plural into every form', () => {
    expect(merged(entry('a', 'x'), plural('a', 'as', '', ''))).toBe(
      `#, fuzzy\n${plural('a', 'as', 'x', 'x', 'x')}`,
    );
  });

  it.each([
    [0, 1],
    [99_999_999_999, 1000],
  ])('keeps a singular that became plural under nplurals=%i', (nplurals, count) => {
    const old = parsePo(poHeader(`Plural-Forms: nplurals=${nplurals}; plural=0;`) + entry('a', 'x'));
    const template = parsePo(plural('a', 'as', '', '') + plural('quite new', 'news', '', ''));
    const [, kept, added] = merge(old, template).catalog.messages;
    expect([kept.msgstr, added.msgstr]).toEqual([Array(count).fill('x'), Array(count).fill('')]);
  });

  it('keeps the first form of a plural that became singular', () => {
    expect(merged(plural('a', 'as', 'x', 'y'), entry('a'))).toBe(`#, fuzzy\n${entry('a', 'x')}`);
  });

  it('turns fuzzy when a newly flagged format fails its check, and only then', () => {
    const template = `#, c-format\n${entry('%d')}`;
    expect(merged(entry('%d', '%s'), template)).toMatch(/^#, fuzzy, c-format/);
    expect(merged(entry('%d', '%d!'), template)).toMatch(/^#, c-format/);
    expect(merged(`#, c-format\n${entry('%d', '%s')}`, template)).toMatch(/^#, c-format/);
  });

  it('turns fuzzy when its range widened, but not when it narrowed', () => {
    const ranged = (range, ...forms) => `#, range: ${range}\n${plural('a', 'as', ...forms)}`;
    expect(merged(ranged('1..5', 'x'), ranged('1..6', ''))).toMatch(/^#, fuzzy, range: 1..6/);
    expect(merged(ranged('1..5', 'x'), ranged('2..5', ''))).toMatch(/^#, range: 2..5/);
  });

  it('keeps flags that GNU does not know, unless the template says otherwise', () => {
    expect(
      merged(`#, no-review, rust-format\n${entry('a', 'b')}`, `#, no-rust-format\n${entry('a')}`),
    ).toMatch(/^#, no-rust-format, no-review\n/);
  });
});

describe('a changed message', () => {
  it('gets the translation of a similar one, which then is not obsolete', () => {
    expect(merged(entry('Open file', 'x'), entry('Open files'))).toBe(
      `#, fuzzy\n${entry('Open files', 'x')}`,
    );
  });

  it('shows its previous source when asked', () => {
    expect(merged(entry('Open file', 'x'), entry('Open files'), { previous: true })).toContain(
      '#| msgid "Open file"\n',
    );
  });

  it('keeps the older previous source of an entry that was fuzzy already', () => {
    expect(
      merged(`#, fuzzy\n#| msgid "Open"\n${entry('Open file', 'x')}`, entry('Open files'), {
        previous: true,
      }),
    ).toContain('#| msgid "Open"\n');
  });

  it('stays untranslated without fuzzy matching', () => {
    expect(merged(entry('Open file', 'x'), entry('Open files'), { fuzzyMatching: false })).toBe(
      entry('Open files') + obsolete(entry('Open file', 'x')),
    );
  });
});

describe('new and lost messages', () => {
  it("gives a new plural the forms of the catalog's language", () => {
    expect(merged('', plural('a', 'as', '', ''))).toBe(plural('a', 'as', '', '', ''));
  });

  it("keeps a lost one as obsolete, with only the translator's comments", () => {
    expect(merged(`# mine\n#. theirs\n#: a.c:1\n${entry('a', 'b')}`, '')).toBe(
      `# mine\n${obsolete(entry('a', 'b'))}`,
    );
  });

  it('are counted, with the header among the merged', () => {
    const old = parsePo(poHeader() + entry('same', '1') + entry('Open file', '2') + entry('gone', '3'));
    const template = parsePo(entry('same') + entry('Open files') + entry('brand new'));
    expect(merge(old, template).stats).toEqual({ merged: 2, fuzzied: 1, missing: 1, obsolete: 1 });
  });

  it('are left out for msgfmt', () => {
    expect(
      merged(`# mine\n${entry('a', '1')}${entry('gone', '2')}`, `#: a.c:1\n${entry('a')}${entry('new')}`, {
        forMsgfmt: true,
      }),
    ).toBe(entry('a', '1'));
  });
});

describe('compendia', () => {
  it('fill in what the old file lacks or left blank, and never override it', () => {
    const compendia = [
      entry('a', 'no') + entry('b'),
      entry('b', '2') + entry('c', '3') + entry('unused', '4'),
    ];
    expect(merged(entry('a', '1') + entry('b'), entry('a') + entry('b') + entry('c'), { compendia })).toBe(
      entry('a', '1') + entry('b', '2') + entry('c', '3'),
    );
  });
});

describe('the header', () => {
  it("puts known fields in GNU's order and spelling, and the others after them", () => {
    expect(
      mergedHeader(['X-Mine: 1', 'mime-version:1.0', 'Project-Id-Version: a', 'Project-Id-Version: b']),
    ).toEqual(['Project-Id-Version: b', 'MIME-Version:1.0', 'X-Mine: 1']);
  });

  it("takes the template's date and address, and nothing else of it", () => {
    expect(
      mergedHeader(
        ['POT-Creation-Date: old'],
        ['POT-Creation-Date: new', 'Report-Msgid-Bugs-To: x', 'Language: en'],
      ),
    ).toEqual(['Report-Msgid-Bugs-To: x', 'POT-Creation-Date: new']);
  });

  it.each([
    ['Brazilian Portuguese <a@example.org>', 'Language: pt_BR'],
    ['German https://example.org', 'Language: de'],
    ['German', 'Language:'],
  ])('derives a missing Language from the team %s', (team, field) => {
    expect(mergedHeader([`Language-Team: ${team}`])[1]).toBe(field);
  });

  it('takes the language that is asked for', () => {
    expect(mergedHeader(['Language: de'], [], { language: 'de_AT' })).toEqual(['Language: de_AT']);
  });

  it('is not made up for an old file that has none', () => {
    expect(
      merge(parsePo(entry('a', 'b')), parsePo(poHeader() + entry('a'))).catalog.messages.some(isHeader),
    ).toBe(false);
  });
});

describe('charsets', () => {
  const inCharset = (charset, text = '') =>
    parsePo(entry('', `Content-Type: text/plain; charset=${charset}\\n`) + text);
  const charsetAfter = (template, compendia = []) =>
    getHeaderField(merge(inCharset('ISO-8859-1'), template, { compendia }).catalog, 'Content-Type').split(
      '=',
    )[1];

  it("stay the old file's while it can hold everything", () => {
    expect(charsetAfter(inCharset('CHARSET'), [inCharset('UTF-8', entry('a', 'é'))])).toBe('ISO-8859-1');
  });

  it('become UTF-8 for a UTF-8 template, or for text that needs it', () => {
    expect(charsetAfter(inCharset('UTF-8'))).toBe('UTF-8');
    expect(charsetAfter(inCharset('CHARSET'), [inCharset('UTF-8', entry('a', 'ő'))])).toBe('UTF-8');
    expect(charsetAfter(inCharset('ISO-8859-2', entry('ő')))).toBe('UTF-8');
  });
});

describe('domains', () => {
  const old = parsePo(`domain "x"\n${entry('a', '1')}domain "y"\n${entry('a', '2')}`);
  const outline = (options) =>
    merge(old, parsePo(entry('a')), options).catalog.messages.map(({ domain, msgstr, obsolete }) => [
      domain,
      msgstr[0],
      obsolete,
    ]);

  it('pair up by name', () => {
    expect(outline({})).toEqual([
      [undefined, '', false],
      ['x', '1', true],
      ['y', '2', true],
    ]);
  });

  it('each get the template under multiDomain', () => {
    expect(outline({ multiDomain: true })).toEqual([
      ['x', '1', false],
      ['y', '2', false],
    ]);
  });
});

it('never loses a translation, and never changes its arguments', () => {
  fc.assert(
    fc.property(
      fc.nat(),
      fc.record({ previous: fc.boolean(), fuzzyMatching: fc.boolean(), multiDomain: fc.boolean() }),
      (seed, options) => {
        const random = new Random(seed);
        const read = (shape) => parsePo(randomCatalog(random, shape));
        const { messages } = read({ domains: true });
        const old = {
          messages: messages.map((message, i) =>
            isHeader(message)
              ? message
              : { ...message, msgstr: message.msgstr.map((form, j) => form && `${form} <${i}.${j}>`) },
          ),
        };
        const template = read({ translated: 0 });
        const before = structuredClone([old, template]);

        const result = parsePo(
          printPo(merge(old, template, { ...options, compendia: [read({})] }).catalog),
        ).messages;
        for (const { msgstr } of old.messages.filter(
          (message) => hasTranslation(message) && !isHeader(message),
        )) {
          const holders = result.filter((message) => message.msgstr.includes(msgstr[0]));
          // As in GNU, a message that is no longer plural has room for the first form only.
          const kept = holders.some(
            (holder) =>
              holder.msgidPlural === undefined || msgstr.every((form) => holder.msgstr.includes(form)),
          );
          expect(kept, msgstr[0]).toBe(true);
        }
        expect([old, template]).toEqual(before);
      },
    ),
    { numRuns: 500 },
  );
});
