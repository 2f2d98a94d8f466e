// OpenCC's "twp" converts Taiwan's vocabulary as well as its characters: 软件 is 軟體, not 軟件.
import * as toTraditional from 'opencc-js/cn2t';
import * as toSimplified from 'opencc-js/t2cn';
import type { Dialect } from '../dialect.js';

export function traditionalChinese(): Dialect {
  return { language: 'zh_TW', convert: toTraditional.Converter({ from: 'cn', to: 'twp' }) };
}

export function simplifiedChinese(): Dialect {
  return { language: 'zh_CN', convert: toSimplified.Converter({ from: 'twp', to: 'cn' }) };
}
