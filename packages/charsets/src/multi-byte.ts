import type { CodeTable } from './code-table.js';
import { TABLE as BIG5_HKSCS } from './tables/big5-hkscs.generated.lazy.js';
import { TABLE as BIG5 } from './tables/big5.generated.lazy.js';
import { TABLE as CP932 } from './tables/cp932.generated.lazy.js';
import { TABLE as CP949 } from './tables/cp949.generated.lazy.js';
import { TABLE as EUC_JP } from './tables/euc-jp.generated.lazy.js';
import { TABLE as EUC_KR } from './tables/euc-kr.generated.lazy.js';
import { TABLE as EUC_TW } from './tables/euc-tw.generated.lazy.js';
import { TABLE as GB18030 } from './tables/gb18030.generated.lazy.js';
import { TABLE as GB2312 } from './tables/gb2312.generated.lazy.js';
import { TABLE as GBK } from './tables/gbk.generated.lazy.js';
import { TABLE as JOHAB } from './tables/johab.generated.lazy.js';
import { TABLE as SHIFT_JIS } from './tables/shift-jis.generated.lazy.js';

/** The East Asian charsets. A command loads a table only when its function is called. */
export const MULTI_BYTE: Readonly<Record<string, () => CodeTable>> = {
  BIG5: () => BIG5,
  'BIG5-HKSCS': () => BIG5_HKSCS,
  CP932: () => CP932,
  CP949: () => CP949,
  'EUC-JP': () => EUC_JP,
  'EUC-KR': () => EUC_KR,
  'EUC-TW': () => EUC_TW,
  GB18030: () => GB18030,
  GB2312: () => GB2312,
  GBK: () => GBK,
  JOHAB: () => JOHAB,
  SHIFT_JIS: () => SHIFT_JIS,
  // To glibc, this is another name for BIG5.
  CP950: () => BIG5,
};
