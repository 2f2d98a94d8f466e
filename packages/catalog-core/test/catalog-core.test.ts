import { describe, expect, it } from 'vitest';
import {
  activeFormats,
  appendField,
  createMessage,
  decodeFlags,
  encodeFlags,
  formatDiagnostic,
  getHeaderField,
  indexMessages,
  setHeaderField,
  sortByFile,
  sortByMsgid,
  splitDomains,
  uniqueReferences,
  writeCharset,
} from '../src/index.js';

const catalogOf = (...entries) => ({ messages: entries.map(createMessage) });
const msgids = ({ messages }) => messages.map(({ msgid }) => msgid);

describe('look-up', () => {
  it('keeps no context and an empty context apart, and takes any msgid', () => {
    const { messages } = catalogOf({ msgid: '__proto__' }, { msgctxt: '', msgid: '__proto__' });
    expect([...indexMessages(messages).values()]).toEqual(messages);
  });

  it('lists the default domain first, even when it is empty', () => {
    expect([...splitDomains(catalogOf({ msgid: 'a', domain: 'x' })).keys()]).toEqual(['messages', 'x']);
  });

  it.each([3, 40])('drops repeats among %i references', (count) => {
    const references = Array.from({ length: count }, (_, line) => ({ file: 'a.c', line: line % 2 }));
    expect(uniqueReferences(references)).toEqual([
      { file: 'a.c', line: 0 },
      { file: 'a.c', line: 1 },
    ]);
  });
});

describe('the header', () => {
  const catalog = catalogOf({ msgid: '', msgstr: ['Language-Team: x\nlanguage:  de \n'] });

  it('reads a field in any letter case', () => {
    expect(getHeaderField(catalog, 'Language')).toBe('de');
  });

  it('sets a field in place or at the end, and leaves its argument alone', () => {
    const changed = setHeaderField(setHeaderField(catalog, 'Language', 'fr'), 'X-New', '$&');
    expect(changed.messages[0].msgstr).toEqual(['Language-Team: x\nLanguage: fr\nX-New: $&\n']);
    expect(getHeaderField(catalog, 'Language')).toBe('de');
  });

  it('is made when a field is set and there is none', () => {
    expect(msgids(setHeaderField(catalogOf({ msgid: 'a' }), 'Language', 'de'))).toEqual(['', 'a']);
  });

  it('gains a field at its end, or changes its charset, and nothing else', () => {
    expect(appendField('A: 1', 'A', '2')).toBe('A: 1\nA: 2\n');
    expect(writeCharset('Content-Type: text/plain; charset=CHARSET\nA: 1\n', 'UTF-8')).toBe(
      'Content-Type: text/plain; charset=UTF-8\nA: 1\n',
    );
  });
});

describe('flags', () => {
  it("come back in GNU's order", () => {
    expect(encodeFlags(decodeFlags(['mine', 'no-wrap', 'range: 1..2', 'no-sh-format', 'c-format']))).toEqual([
      'c-format',
      'no-sh-format',
      'range: 1..2',
      'no-wrap',
      'mine',
    ]);
  });

  it('name the formats that are certain or possible', () => {
    expect(activeFormats(['sh-format', 'no-python-format', 'possible-c-format', 'icu-format'])).toEqual([
      'c',
      'sh',
    ]);
  });
});

describe('sorting', () => {
  it('goes by UTF-8 bytes, not by UTF-16 units', () => {
    expect(
      msgids(sortByMsgid(catalogOf({ msgid: '😀' }, { msgid: 'ｚ' }, { msgid: 'a' }, { msgid: 'B' }))),
    ).toEqual(['B', 'a', 'ｚ', '😀']);
  });

  it('goes by first reference, with lines as numbers', () => {
    const at = (msgid, ...lines) => ({ msgid, references: lines.map((line) => ({ file: 'a.c', line })) });
    expect(msgids(sortByFile(catalogOf(at('ten', 10), at('nine', 20, 9), at('nowhere'))))).toEqual([
      'nowhere',
      'nine',
      'ten',
    ]);
  });
});

it('formats a diagnostic with its related places and its fix', () => {
  const related = [{ file: 'a.po', line: 1, message: 'first' }];
  expect(
    formatDiagnostic({
      code: 'c',
      severity: 'error',
      file: 'a.po',
      line: 4,
      column: 2,
      message: 'twice',
      related,
      fix: 'join',
    }),
  ).toBe('a.po:4:2: error: twice [c]\na.po:1: note: first\n  fix: join');
});
