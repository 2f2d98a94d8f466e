import { findCharset } from './find.js';
import { detectUnicodeForm } from './marked.js';
import { findRawByte } from './raw-bytes.js';
import { UTF8 } from './utf8.js';

/** A charset, its language's most frequent characters, and what to call it if not by its name. */
type Candidate = readonly [name: string, frequent: RegExp, description?: string];

const KANA = /[ぁ-ヶ]/g;
const RUSSIAN = /[оеаинтсрвл]/g;
const EAST_ASIAN: readonly Candidate[] = [
  ['EUC-JP', KANA],
  ['CP932', KANA, 'SHIFT_JIS or CP932'],
  ['CP949', /[이다는을를에하의가지로습니수일파없있용사기시정한]/g, 'EUC-KR or CP949'],
  ['GB18030', /[的一是不在有无法文件用为个时中到以要错误出名选项定，。：]/g, 'GB2312 or GBK'],
  ['BIG5-HKSCS', /[的一是不在有無法檔案用為個時中到以要錯誤出名選項定，。：]/g, 'BIG5'],
];
const ALPHABETS: readonly Candidate[] = [
  ['CP1251', RUSSIAN, 'Windows-1251'],
  ['KOI8-U', RUSSIAN, 'KOI8-R or KOI8-U'],
  ['ISO-8859-5', RUSSIAN],
  ['ISO-8859-7', /[αοειτνησρμ]/g, 'ISO-8859-7 or Windows-1253'],
];
const LATIN: readonly Candidate[] = [
  [
    'CP1252',
    /[àáâãäåæçèéêëìíîïñòóôõöøùúûüýßðþœ«»¿¡€£©®™°ºª²×§·•‘’“”„–—…\xa0]/gi,
    'ISO-8859-1 or Windows-1252',
  ],
  ['ISO-8859-2', /[áäąčćďéěęíľłňńóöőřšśťúüůűýžźż]/gi],
  ['CP1250', /[áäąčćďéěęíľłňńóöőřšśťúüůűýžźż„”“–…]/gi, 'Windows-1250'],
];

const SAMPLE_BYTES = 65536;

function count(text: string, pattern: RegExp): number {
  return text.match(pattern)?.length ?? 0;
}

/** Of the candidates that can decode the sample, the one whose frequent characters make up the largest share. */
function pick(candidates: readonly Candidate[], sample: Uint8Array, minShare: number): string | undefined {
  let best: string | undefined;
  let bestShare = minShare;
  for (const [name, frequent, description = name] of candidates) {
    const text = findCharset(name)?.decode(sample) ?? '';
    const share = findRawByte(text) < 0 ? count(text, frequent) / count(text, /[^\0-\x7f]/g) : 0;
    if (share > bestShare) [best, bestShare] = [description, share];
  }
  return best;
}

/**
 * What charset some bytes look like, in words for an error message, such as `ISO-8859-1 or Windows-1252`. It is a
 * guess from letter frequencies, too weak to read a file by.
 */
export function guessCharset(bytes: Uint8Array): string | undefined {
  const marked = detectUnicodeForm(bytes);
  if (marked) return marked;
  const start = bytes.findIndex((byte) => byte >= 0x80);
  if (start < 0) return 'ASCII';
  const lineEnd = bytes.indexOf(0x0a, start + SAMPLE_BYTES);
  const sample = bytes.subarray(start, lineEnd < 0 ? undefined : lineEnd);

  const asUtf8 = UTF8.decode(sample);
  if (count(asUtf8, /\p{Surrogate}/gu) * 2 < count(asUtf8, /[^\0-\x7f]/gu)) return 'UTF-8';
  // Accented Latin letters stand alone or in pairs among ASCII, whereas other scripts come in whole words.
  const asLatin1 = findCharset('ISO-8859-1')?.decode(sample) ?? '';
  const high = count(asLatin1, /[\x80-\xff]/g);
  if (count(asLatin1, /[\x80-\xff]{2}/g) * 8 < high) return pick(LATIN, sample, 0.5);
  const inWords = count(asLatin1, /[\x80-\xff]{3,}/g) * 10 > high;
  return pick(EAST_ASIAN, sample, 0.1) ?? pick(inWords ? ALPHABETS : LATIN, sample, 0.4);
}
