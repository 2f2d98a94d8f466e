// OpenCC's "twp" converts Taiwan's vocabulary as well as its characters: 软件 is 軟體, not 軟件.
import * as toTraditional from 'opencc-js/cn2t';
import * as toSimplified from 'opencc-js/t2cn';
import type { Dialect } from '../dialect.js';

const BEYOND_ALPHABETS = /[\u2e80-\uffff]/;

export function traditionalChinese(): Dialect {
  return {
    language: 'zh_TW',
    concerns: BEYOND_ALPHABETS,
    convert: toTraditional.Converter({ from: 'cn', to: 'twp' }),
  };
}

export function simplifiedChinese(): Dialect {
  return {
    language: 'zh_CN',
    concerns: BEYOND_ALPHABETS,
    convert: toSimplified.Converter({ from: 'twp', to: 'cn' }),
  };
}
