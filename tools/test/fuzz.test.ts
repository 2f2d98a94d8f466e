import { fail } from '@msgkit/catalog-core';
import { describe, expect, it } from 'vitest';
import { fuzz } from '../fuzz/fuzz.js';
import { TARGETS } from '../fuzz/targets/index.js';

const faultsOf = (target, inputs, limitMilliseconds) =>
  fuzz(target, { seed: 1, goesOn: (done) => done < inputs, limitMilliseconds }).findings.map(
    ({ fault }) => fault,
  );

describe('the fuzzer', () => {
  const target = (run) => ({ sample: () => 'abc', tokens: ['x'], run });

  it('reports a crash and a hang, but not a diagnostic', () => {
    expect(
      faultsOf(
        target(() => BigInt('x')),
        2,
      ),
    ).toEqual([expect.stringMatching(/^SyntaxError/)]);
    expect(
      faultsOf(
        target(() => /(a+)+b/.test('a'.repeat(99))),
        1,
        20,
      ),
    ).toEqual(['took over 20 ms']);
    expect(
      faultsOf(
        target(() => fail('bad', 'bad input')),
        2,
      ),
    ).toEqual([]);
  });

  it.each(Object.keys(TARGETS))('finds nothing in a short run on %s', (name) => {
    expect(faultsOf(TARGETS[name], 100, 20_000)).toEqual([]);
  });
});

describe('what the fuzzer has found', () => {
  it.each([
    ['style-sheets', `a { color: rgb${'('.repeat(20_000)} }`, /nested over 100/],
    ['style-sheets', `a { color${'('.repeat(4000)}`, /nested over 100/],
    ['xml-templates', '<a xmlns:7="b"/>', /malformed name/],
    ['posix-expressions', 'a'.repeat(70_000), /longer than 10000/],
    ['posix-expressions', `a${'{32767}'.repeat(20)}`, /too big/],
    ['dialect-rules', `{"language":"de","review":["${'a '.repeat(10_000)}"]}`, /at most 1000/],
    ['options', '--ba'.repeat(100_000), /unrecognized option/],
    ['wildcards', '[!'.repeat(6000), /longer than 1024/],
  ])('is refused by %s (%#)', (name, input, cause) => {
    expect(() => TARGETS[name].run(Buffer.from(input))).toThrow(cause);
  });

  it.each([
    ['sed', `s|${'[^]a]'.repeat(60)}[|b|`],
    ['wildcards', `${'*a'.repeat(30)}b`],
  ])('gets a quick no from %s', (name, input) => {
    expect(TARGETS[name].run(Buffer.from(input))).toBe(false);
  });
});
