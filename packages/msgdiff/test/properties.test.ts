import fc from 'fast-check';
import { expect, it } from 'vitest';
import { createMessage, hasTranslation, isHeader, keyOf } from '@msgkit/catalog-core';
import { parsePo, printPo, readPo } from '@msgkit/po';
import { Random, randomCatalog } from '#testing';
import { diffCatalogs, mergePoFiles, mergeThreeWay } from '../src/index.js';

const print = (catalog) => Buffer.from(printPo(catalog)).toString();
const idOf = (message) => `${message.domain} ${keyOf(message)}`;

/** A catalog after some work on it. Every translation that it adds or changes is a text found nowhere else. */
function edit(random, base, side) {
  let count = 0;
  const fresh = () => `<${side} ${count++}>`;
  const edits = [
    (message) => ({
      ...message,
      msgstr: message.msgstr.map((form) => (random.chance(0.7) ? fresh() : form)),
    }),
    (message) => ({ ...message, msgstr: message.msgstr.map(() => '') }),
    (message) => ({ ...message, fuzzy: !message.fuzzy }),
    (message) => ({ ...message, obsolete: !message.obsolete }),
    (message) => ({ ...message, comments: [...message.comments.slice(1), side] }),
    (message) => ({ ...message, references: [{ file: 'a.c', line: random.below(9) }] }),
    (message) => ({ ...message, previous: { msgid: random.pick(base.messages).msgid } }),
    (message) => ({ ...message, msgidPlural: undefined, msgstr: message.msgstr.slice(0, 1) }),
    (message) => ({ ...message, msgidPlural: side, msgstr: [message.msgstr[0], fresh()] }),
  ];
  const editHeader = (header) => {
    const text = header.msgstr[0].replace(/nplurals=.*/, (rule) =>
      random.pick([rule, rule, `nplurals=${1 + random.below(3)}; plural=0;`]),
    );
    return { ...header, msgstr: [`${text}Last-Translator: ${side}\n`] };
  };
  const kept = base.messages.flatMap((message) => {
    if (isHeader(message)) return [editHeader(message)];
    if (random.chance(0.15)) return [];
    return [
      random.several(0, 3, () => random.pick(edits)).reduce((edited, change) => change(edited), message),
    ];
  });
  const added = ['new 1', 'new 2']
    .filter(() => random.chance(0.5))
    .map((msgid) => createMessage({ msgid, msgstr: [fresh()], fuzzy: random.chance(0.3) }));
  const messages = [...kept, ...added];
  return parsePo(
    printPo({
      messages: random.chance(0.2)
        ? [...messages.filter(isHeader), ...messages.filter((each) => !isHeader(each)).reverse()]
        : messages,
    }),
  );
}

const history = fc.integer().map((seed) => {
  const random = new Random(seed);
  const base = parsePo(print(parsePo(randomCatalog(random, { domains: random.chance(0.2) }))));
  return { base, ours: edit(random, base, 'ours'), theirs: edit(random, base, 'theirs') };
});
const holds = (check) => fc.assert(fc.property(history, check), { numRuns: 150 });

it('gives the other side when one is unchanged, or both are the same', () => {
  holds(({ base, ours }) => {
    for (const sides of [
      [ours, base],
      [base, ours],
      [ours, ours],
    ]) {
      const { catalog, stats } = mergeThreeWay(base, ...sides);
      expect(print(catalog)).toBe(print(ours));
      expect(stats.conflicts).toBe(0);
    }
  });
});

it('loses no translation that a side added or changed', () => {
  holds(({ base, ours, theirs }) => {
    const merged = parsePo(printPo(mergeThreeWay(base, ours, theirs).catalog)).messages;
    for (const { msgid, domain, msgstr } of [...ours.messages, ...theirs.messages]) {
      const forms = merged
        .filter((each) => each.msgid === msgid && each.domain === domain)
        .flatMap((each) => each.msgstr);
      for (const form of msgstr.filter((text) => text.startsWith('<'))) expect(forms.join()).toContain(form);
    }
  });
});

it('keeps a translation that neither side touched', () => {
  holds(({ base, ours, theirs }) => {
    const [inOurs, inTheirs, merged] = [ours, theirs, mergeThreeWay(base, ours, theirs).catalog].map(
      ({ messages }) =>
        new Map(messages.map((message) => [idOf(message), message.msgstr.filter(Boolean).join()])),
    );
    for (const id of base.messages
      .filter((message) => hasTranslation(message) && !isHeader(message))
      .map(idOf))
      if (inOurs.get(id) && inOurs.get(id) === inTheirs.get(id)) expect(merged.get(id)).toBe(inOurs.get(id));
  });
});

it('writes a valid file that says what the merged catalog does', () => {
  holds(({ base, ours, theirs }) => {
    const file = (catalog, width) => ({ file: 'x', bytes: printPo(catalog, { width }) });
    const written = readPo(
      mergePoFiles({ base: file(base), ours: file(ours, 30), theirs: file(theirs) }, 'x').bytes,
    );
    expect(written.diagnostics).toEqual([]);
    expect(print(written.catalog)).toBe(print(mergeThreeWay(base, ours, theirs).catalog));
  });
});

it('finds no difference in order or wrapping, and the same changes in both directions', () => {
  holds(({ base, ours }) => {
    expect(
      diffCatalogs(base, parsePo(printPo({ messages: base.messages.toReversed() }, { width: 20 }))).changes,
    ).toEqual([]);
    const changed = (a, b) =>
      diffCatalogs(a, b)
        .changes.map((change) => idOf(change.old ?? change.new))
        .sort();
    expect(changed(base, ours)).toEqual(changed(ours, base));
  });
});
