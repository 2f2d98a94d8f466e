// Finds the parts of a PO file that our own writer printed. Working on its output leaves the writer as fast as it
// is, and makes the text under the colours the plain output by construction.
import { activeFormats, type FormatName } from '@msgkit/catalog-core';
import { span, type Markup, type Span } from './span.js';
import { markString } from './strings.js';

/** A line of a string: `#~ `, `msgid`, the gap, and the text between the quotes. */
interface StringLine {
  readonly prefix: string;
  readonly keyword: string;
  readonly gap: string;
  readonly text: string;
}

/** A keyword's line and its continuation lines. */
type Field = [StringLine, ...StringLine[]];

interface Entry {
  readonly comments: string[];
  readonly fields: Field[];
}

const STRING_LINE = /^(#~?\| |#~ |)([a-z_]*(?:\[\d+\])?)( *)"(.*)"$/s;

function parseStringLine(line: string): StringLine | undefined {
  const [matched, prefix = '', keyword = '', gap = '', text = ''] = STRING_LINE.exec(line) ?? [];
  return matched === undefined ? undefined : { prefix, keyword, gap, text };
}

function isTranslation([{ keyword }]: Field): boolean {
  return keyword.startsWith('msgstr');
}

/** The line with a span around each match of `pattern` after its two-character marker. */
function markItems(line: string, pattern: RegExp, mark: (item: string) => Span): Markup[] {
  const parts = line.slice(2).split(pattern);
  return [line.slice(0, 2), ...parts.map((part, index) => (index % 2 === 1 ? mark(part) : part))];
}

function markComment(line: string): Span {
  if (line.startsWith('#.')) return span('extracted-comment', line);
  if (line.startsWith('#:')) {
    const children = markItems(line, /(\u2068[^\u2069]*\u2069[^ ]*|[^ ]+)/, (item) =>
      span('reference', item),
    );
    return { className: 'reference-comment', children };
  }
  if (line.startsWith('#,')) {
    const mark = (flag: string): Span => span('flag', flag === 'fuzzy' ? span('fuzzy-flag', flag) : flag);
    return { className: 'flag-comment', children: markItems(line, /([^ ,][^,]*)/, mark) };
  }
  // The strict style writes references as comments of this form.
  const reference = /^# (File: .*, line: -?\d+)$/.exec(line)?.[1];
  return reference
    ? span('reference-comment', '# ', span('reference', reference))
    : span('translator-comment', line);
}

function markField(field: Field, format: FormatName | undefined): Markup[] {
  const translated = isTranslation(field);
  const texts = markString(
    field.map(({ text }) => text),
    field[0].keyword === 'msgctxt' ? undefined : format,
    translated,
  );
  return field.flatMap(({ prefix, keyword, gap }, index) => {
    const string = span('string', '"', { className: 'text', children: texts[index] ?? [] }, '"');
    const parts = [span('keyword', keyword), gap, string];
    if (prefix.includes('|'))
      return [span('comment', span('previous-comment', prefix, span('previous', ...parts))), '\n'];
    const marked = span(translated ? 'msgstr' : 'msgid', ...parts);
    return [prefix === '' ? marked : span('comment', prefix, marked), '\n'];
  });
}

function stateOf({ fields }: Entry, flags: readonly string[]): string {
  const [source, ...others] = fields.filter(([{ prefix }]) => !prefix.includes('|'));
  const isEmpty = (field: Field | undefined): boolean => field?.every(({ text }) => text === '') ?? true;
  if (source?.[0].prefix) return 'obsolete';
  if (source?.[0].keyword === 'msgid' && isEmpty(source)) return 'header';
  if (isEmpty(others.find(isTranslation))) return 'untranslated';
  return flags.includes('fuzzy') ? 'fuzzy' : 'translated';
}

function markEntry(entry: Entry): Markup[] {
  const flags =
    entry.comments
      .findLast((line) => line.startsWith('#, '))
      ?.slice(3)
      .split(', ') ?? [];
  const [format] = activeFormats(flags);
  const children = [
    ...entry.comments.flatMap((line) => [span('comment', markComment(line)), '\n']),
    ...entry.fields.flatMap((field) => markField(field, format)),
  ];
  return children.length === 0 ? [] : [{ className: stateOf(entry, flags), children }];
}

/** The entries of a printed catalog as spans, and what stands between them. */
export function* highlight(text: string): Iterable<Markup> {
  let entry: Entry = { comments: [], fields: [] };
  for (const line of text.split('\n').slice(0, -1)) {
    const string = parseStringLine(line);
    if (string?.keyword === 'domain') {
      yield* [
        span('keyword', string.keyword),
        string.gap,
        span('string', '"', span('text', string.text), '"'),
        '\n',
      ];
    } else if (string) {
      if (string.keyword) entry.fields.push([string]);
      else entry.fields.at(-1)?.push(string);
    } else if (entry.fields.length > 0 || line === '') {
      yield* [...markEntry(entry), `${line}\n`];
      entry = { comments: [], fields: [] };
    } else entry.comments.push(line);
  }
  yield* markEntry(entry);
}
