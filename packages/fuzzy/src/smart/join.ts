import { createMessage, type Message } from '@msgkit/catalog-core';
import type { Matcher } from './matcher.js';
import { joinSentences, mayHaveSentences, splitSentences, type Sentence } from './sentences.js';
import type { Suggestion } from './suggestion.js';
import { sourceOf } from './units.js';

/** Up to this many sentences, runs of them are looked up too. In a longer message, only single ones are. */
const MOST_FOR_RUNS = 3;

const LEAST_PIECE_SCORE = 0.6;

/** Sentences that were translated apart may not read well together. */
const TRUST = 0.97;

interface Piece {
  readonly suggestion: Suggestion;
  readonly space: string;
}

/** The pieces that cover the first sentences of a message, and the sum of their scores by length. */
interface Cover {
  readonly pieces: readonly Piece[];
  readonly value: number;
}

function bestCover(query: Message, sentences: readonly Sentence[], matcher: Matcher): Cover {
  const longestRun = sentences.length <= MOST_FOR_RUNS ? sentences.length - 1 : 1;
  const covers: Cover[] = [{ pieces: [], value: 0 }];
  for (let end = 1; end <= sentences.length; end++) {
    let best = covers[end - 1]!;
    for (let start = Math.max(0, end - longestRun); start < end; start++) {
      const msgid = joinSentences(sentences.slice(start, end));
      const [suggestion] = matcher.rank(createMessage({ ...query, msgid, flags: [] }), {
        minScore: LEAST_PIECE_SCORE,
        limit: 1,
      });
      if (!suggestion) continue;
      const { pieces, value } = covers[start]!;
      const total = value + suggestion.score * (msgid.length + sentences[end - 1]!.space.length);
      if (total > best.value)
        best = { pieces: [...pieces, { suggestion, space: sentences[end - 1]!.space }], value: total };
    }
    covers.push(best);
  }
  return covers.at(-1)!;
}

/** A suggestion put together from the translations of a message's sentences. */
export function joinedSuggestion(query: Message, matcher: Matcher): Suggestion | undefined {
  if (query.msgidPlural !== undefined || !mayHaveSentences(query.msgid)) return undefined;
  const sentences = splitSentences(query.msgid);
  const { pieces, value } = bestCover(query, sentences, matcher);
  if (pieces.length < 2) return undefined;

  const text = joinSentences(
    pieces.map(
      ({
        suggestion: {
          msgstr: [own = ''],
        },
        space,
      }) => ({
        text: own,
        // A full-width stop brings its own space.
        space: /[。！？]$/.test(own) && !space.includes('\n') ? '' : space,
      }),
    ),
  );
  const lead = /^\s*/.exec(query.msgid)![0];
  const trail = query.msgid.slice(query.msgid.trimEnd().length);
  const entries = [...new Set(pieces.flatMap(({ suggestion }) => suggestion.entries))];
  const sources = entries.map(sourceOf);
  return {
    msgstr: [lead + text.trim() + trail],
    score: (TRUST * value) / query.msgid.length,
    source: {
      msgctxt: sources[0]!.msgctxt,
      msgid: sources
        .map(({ msgid }) => msgid)
        .reduce((all, next) => all + (/\s$/.test(all) ? '' : ' ') + next),
    },
    entries,
  };
}
