import { describe, expect, it } from 'vitest';
import { picks, RULES } from './cases.js';

describe.each(['reference', 'kernel'] as const)('the %s search', (search) => {
  it.each(RULES)('%s', (...[, query, candidates, pick, rest]) => {
    expect(picks(search, { queries: [query], candidates, ...rest })).toEqual([pick]);
  });
});
