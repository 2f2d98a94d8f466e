import { LETTER, UNSPACED } from '../syntax.js';
import type { Draft } from './edits.js';
import { endingOf } from './marks.js';
import { textOf, type Token } from './tokens.js';

/** The marked letter of a label, as in `_Open` and `E&xit`. */
interface Accelerator {
  readonly marker: string;
  readonly key: string;
  readonly at: number;
  /** The word that it stands in, with the marker. */
  readonly word: string;
}

const MARKED_WORD = new RegExp(`(?<![${LETTER}\\w])([${LETTER}\\d]*)(_|&(?!#?\\w+;))([${LETTER}\\d]+)`, 'g');
const IN_UNSPACED_SCRIPT = new RegExp(`[${UNSPACED}]`);
/** Scripts without Latin letters name the key after the label: `開く(_O)`. */
const APPENDED = / ?[(（][_&][A-Za-z\d][)）]/;
const LONGEST_LABEL = 100;

/** What a text must have for a marker in it to be part of a placeholder, a tag or a name in code. */
const SIGNS_OF_CODE = /[%{$<;.:@-]|_.*_/;

function codeIn(text: string): readonly Token[] {
  if (!SIGNS_OF_CODE.test(text)) return [];
  return textOf(text).tokens.filter(
    ({ kind, text: code }) => kind === 'placeholder' || kind === 'markup' || /_.*_|^-|[.:@]/.test(code),
  );
}

function acceleratorOf(text: string): Accelerator | undefined {
  if (text.length > LONGEST_LABEL || !/[_&]/.test(text)) return undefined;
  const marked: RegExpExecArray[] = [];
  for (let found = MARKED_WORD.exec(text); found; found = MARKED_WORD.exec(text)) marked.push(found);
  if (marked.length === 0) return undefined;
  const code = codeIn(text);
  const [match, second] = marked.filter(
    ({ index }) => !code.some(({ start, end }) => start <= index && index < end),
  );
  if (!match || second) return undefined;
  const [word, head = '', marker = '', tail = ''] = match;
  return { marker, key: tail[0]!, at: match.index + head.length, word };
}

function unmarked(text: string, accelerator: Accelerator | undefined): string {
  return accelerator ? text.slice(0, accelerator.at) + text.slice(accelerator.at + 1) : text;
}

/** A marker inside a word may as well be part of a name, such as `user_id` or `R&D`, unless `other` has the word without it. */
function isCertain({ word, marker }: Accelerator, other: string): boolean {
  const bare = word.replace(marker, '').toLowerCase();
  return (
    word.startsWith(marker) ||
    (!other.includes(word) && other.replace(marker, '').toLowerCase().includes(bare))
  );
}

/** Where a key can be marked: best at the start of a word, and never inside a placeholder or a tag. */
function placeFor(key: string, text: string): number | undefined {
  const words = textOf(text).tokens.filter(
    ({ kind, text: word }) => kind === 'word' || /^[A-Za-z\d]+$/.test(word),
  );
  const places = words.map(({ text: word, start }) => ({
    start,
    offset: word.split('').findIndex((letter) => letter.toLowerCase() === key.toLowerCase()),
  }));
  const place = places.find(({ offset }) => offset === 0) ?? places.find(({ offset }) => offset > 0);
  return place && place.start + place.offset;
}

function mark(text: string, { marker, key }: Accelerator, appended: boolean): string {
  const at = appended
    ? text.length - endingOf(text).length
    : (placeFor(key, text) ?? textOf(text).tokens.find(({ kind }) => kind === 'word')?.start);
  if (at === undefined) return text;
  return text.slice(0, at) + (appended ? `(${marker}${key.toUpperCase()})` : marker) + text.slice(at);
}

/** Repairs a label without its accelerator by `repairLabel`, and marks the result as the new source is marked. */
export function repairAccelerator(draft: Draft, repairLabel: (label: Draft) => Draft): Draft {
  const old = acceleratorOf(draft.from);
  const next = acceleratorOf(draft.to);
  if (!old && !next) return repairLabel(draft);
  const own = acceleratorOf(draft.translation);
  const before = old && (isCertain(old, draft.to) || (own && own.word !== old.word)) ? old : undefined;
  const after = next && (isCertain(next, draft.from) || before) ? next : undefined;
  if ((!before && !after) || (own && !before)) return repairLabel(draft);

  const appended = APPENDED.exec(draft.translation)?.[0];
  const bare = appended ? draft.translation.replace(appended, '') : unmarked(draft.translation, own);
  const label = repairLabel({
    from: unmarked(draft.from, before),
    to: unmarked(draft.to, after),
    translation: bare,
  });
  // A translator who left the accelerator out meant to.
  if (!after || (before && !own)) return label;
  return {
    ...label,
    translation: remark(label.translation, { before, after, own, appended, bare, marked: draft.translation }),
  };
}

interface Marking {
  readonly before: Accelerator | undefined;
  readonly after: Accelerator;
  readonly own: Accelerator | undefined;
  readonly appended: string | undefined;
  readonly bare: string;
  readonly marked: string;
}

function remark(text: string, { before, after, own, appended, bare, marked }: Marking): string {
  if (!own || !before) return mark(text, after, IN_UNSPACED_SCRIPT.test(text));
  const moved = before.key.toLowerCase() !== after.key.toLowerCase();
  const followed = own.key.toLowerCase() === before.key.toLowerCase();
  const start = appended ? marked.indexOf(appended) : own.at;
  const kept = text.slice(0, start).toLowerCase() === bare.slice(0, start).toLowerCase();
  if (appended) {
    const at =
      kept && start < bare.length - endingOf(bare).length ? start : text.length - endingOf(text).length;
    const key = moved ? after.key.toUpperCase() : own.key;
    return text.slice(0, at) + appended.replace(/[_&]./, after.marker + key) + text.slice(at);
  }
  // A key that the translator chose is the translator's. One that was the source's moves with the source's.
  if (moved && followed && placeFor(after.key, text) !== undefined) return mark(text, after, false);
  if (kept && text[start]?.toLowerCase() === own.key.toLowerCase())
    return text.slice(0, start) + after.marker + text.slice(start);
  return mark(text, { ...after, key: own.key }, false);
}
