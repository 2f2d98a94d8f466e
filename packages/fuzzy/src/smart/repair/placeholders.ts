import { PLACEHOLDER } from '../syntax.js';
import { align, gapsOf } from './align.js';
import type { Draft } from './edits.js';

const PLACEHOLDERS = new RegExp(PLACEHOLDER, 'g');
const POSITION = /^%(\d+)\$/;

export function placeholdersOf(text: string): string[] {
  return text.match(PLACEHOLDERS)?.filter((placeholder) => placeholder !== '%%') ?? [];
}

/** Whether a placeholder takes the next argument, as `%s` does, rather than one that it names. */
function isSequential(placeholder: string): boolean {
  return !/^%(?:\(|\d+\$|\d+$|<(?!PRI))|^[$#]|\{[^}:!]/.test(placeholder);
}

/** What each old placeholder has become. A name that is still there has only moved. */
function successors(before: readonly string[], after: readonly string[]): string[] {
  const changed = (own: readonly string[], other: readonly string[]): string[] =>
    own.filter((name, at) => isSequential(name) || (!other.includes(name) && own.indexOf(name) === at));
  const gone = changed(before, after);
  const come = changed(after, before);
  const next = gone.length === come.length ? come : [...gone];
  if (gone.length !== come.length) {
    for (const { start, end, newStart, newEnd } of gapsOf(align(gone, come), come.length))
      if (end - start === newEnd - newStart) next.splice(start, end - start, ...come.slice(newStart, newEnd));
  }
  let at = 0;
  return before.map((name, place) =>
    name === gone[at] && (isSequential(name) || before.indexOf(name) === place)
      ? next[at++]!
      : (next[gone.indexOf(name)] ?? name),
  );
}

function rename(text: string, before: readonly string[], after: readonly string[]): string {
  const used = new Set<number>();
  return text.replace(PLACEHOLDERS, (placeholder) => {
    const position = before.includes(placeholder) ? undefined : POSITION.exec(placeholder)?.[1];
    // The translator has numbered the arguments in order to move them.
    if (position !== undefined) {
      const next = after[Number(position) - 1];
      if (next === undefined || next === before[Number(position) - 1]) return placeholder;
      return isSequential(next) ? next.replace(/^%/, () => `%${position}$`) : next;
    }
    const unused = before.findIndex((name, at) => name === placeholder && !used.has(at));
    used.add(unused);
    return after[unused < 0 ? before.indexOf(placeholder) : unused] ?? placeholder;
  });
}

/** Carries renamed and retyped placeholders over, in whatever order the translation has them. */
export function repairPlaceholders(draft: Draft): Draft {
  const before = placeholdersOf(draft.from);
  const wanted = placeholdersOf(draft.to);
  if (before.length === 0 || before.join() === wanted.join()) return draft;
  // Arguments that have only changed places must not be retyped: the translation would get them the wrong way round.
  if (before.toSorted().join() === wanted.toSorted().join()) return draft;
  const after = successors(before, wanted);
  return {
    from: rename(draft.from, before, after),
    to: draft.to,
    translation: rename(draft.translation, before, after),
  };
}
