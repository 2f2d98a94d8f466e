// Every character of every portable charset, converted both ways and wrapped.
import { findCharset, UTF8, type Charset } from '@msgkit/charsets';
import { poHeader, PORTABLE_CHARSETS, type ParityCase } from '#testing';

const CHARACTERS_PER_MESSAGE = 120;
const UNREADABLE: Readonly<Record<string, string>> = { CP1255: 'GNU crashes on a Hebrew letter' };
const UNWRITABLE: Readonly<Record<string, string>> = { JOHAB: 'GNU refuses the won sign' };

function catalogOf(characters: readonly string[], charset: Charset): Uint8Array {
  let text = poHeader().replace('UTF-8', charset.name);
  for (let at = 0; at < characters.length; at += CHARACTERS_PER_MESSAGE)
    text += `msgid "${at}"\nmsgstr "${characters.slice(at, at + CHARACTERS_PER_MESSAGE).join(' ')}"\n\n`;
  return charset.encode(`${text}msgid "syntax"\nmsgstr "\\\\ ~ \\" \\n"\n`) ?? new Uint8Array();
}

/** The text of each code of one or two bytes that is a character, duplicates included. */
function decodable(charset: Charset): string[] {
  const texts = new Set<string>();
  for (let code = 0x8000; code <= 0xffff; code++) {
    const text = charset.decode(Uint8Array.of(code >> 8, code & 0xff));
    const character = /^[^\0-\x9f\p{Surrogate}][\udc01-\udc0f]?/u.exec(text)?.[0];
    if (character !== undefined) texts.add(character);
  }
  return [...texts];
}

export default function* cases(): Generator<ParityCase> {
  const unicode = Array.from({ length: 0x30000 - 0xa0 }, (_, index) =>
    String.fromCodePoint(index + 0xa0),
  ).filter((character) => character.isWellFormed());
  for (const charset of PORTABLE_CHARSETS.flatMap((name) => findCharset(name) ?? [])) {
    const { name } = charset;
    const legacy = { 'in.po': catalogOf(decodable(charset), charset) };
    yield { name, command: 'msgcat', args: ['in.po'], files: legacy, deliberate: UNREADABLE[name] };
    yield {
      name,
      command: 'msgconv',
      args: ['-t', 'UTF-8', 'in.po'],
      files: legacy,
      deliberate: UNREADABLE[name],
    };
    const encodable = unicode.filter(
      (character) => charset.writesAs?.[character] ?? charset.encode(character),
    );
    yield {
      command: 'msgconv',
      args: ['-t', name, 'in.po'],
      files: { 'in.po': catalogOf(encodable, UTF8) },
      deliberate: UNWRITABLE[name],
    };
  }
}
