import { describe, expect, it } from 'vitest';
import { PORTABLE_CHARSETS } from '#testing';
import { findCharset, guessCharset, isPortableName } from '../src/index.js';

describe('findCharset', () => {
  it.each([
    ['utf8', 'UTF-8'],
    ['latin1', 'ISO-8859-1'],
    ['iso8859_2', 'ISO-8859-2'],
    ['ISO_8859-1:1987', 'ISO-8859-1'],
    ['ISO_8859-15', 'ISO-8859-15'],
    ['windows-1252', 'CP1252'],
    ['sjis', 'SHIFT_JIS'],
    ['x-euc-jp', 'EUC-JP'],
    ['ms936', 'GBK'],
    ['us-ascii', 'ASCII'],
    ['Big5-HKSCS', 'BIG5-HKSCS'],
  ])('takes %s for %s', (spelling, name) => {
    expect(findCharset(spelling).name).toBe(name);
    expect(findCharset(spelling)).toBe(findCharset(name));
  });

  it.each(['CHARSET', '', 'UTF-16', 'klingon', 'constructor'])('knows no %j', (spelling) => {
    expect(findCharset(spelling)).toBeUndefined();
  });
});

describe('isPortableName', () => {
  it("accepts GNU's spellings in any case", () => {
    expect(
      [...PORTABLE_CHARSETS, 'utf-8', 'US-ASCII', 'iso_8859-2'].filter((name) => !isPortableName(name)),
    ).toEqual([]);
  });

  it('refuses the others', () => {
    expect(
      ['utf8', 'latin1', 'windows-1252', 'ISO-8859-16', 'SJIS', 'CHARSET'].filter(isPortableName),
    ).toEqual([]);
  });
});

describe('guessCharset', () => {
  it.each([
    ['ASCII', 'Open the file', 'ASCII'],
    ['UTF-8', 'Öffnen', 'UTF-8'],
    ['CP1252', 'Die Größe der Datei lässt sich nicht ändern', 'ISO-8859-1 or Windows-1252'],
    ['CP1252', 'ação', 'ISO-8859-1 or Windows-1252'],
    ['CP1252', '© Société', 'ISO-8859-1 or Windows-1252'],
    ['ISO-8859-2', 'Nie można otworzyć pliku, błąd składni', 'ISO-8859-2'],
    ['CP1251', 'Не удалось открыть этот файл', 'Windows-1251'],
    ['KOI8-R', 'Не удалось открыть этот файл', 'KOI8-R or KOI8-U'],
    ['ISO-8859-7', 'Το αρχείο δεν είναι δυνατό να ανοίξει', 'ISO-8859-7 or Windows-1253'],
    ['EUC-JP', 'ファイルを開くことができません', 'EUC-JP'],
    ['SHIFT_JIS', 'ファイルを開くことができません', 'SHIFT_JIS or CP932'],
    ['EUC-KR', '파일을 열 수 없습니다', 'EUC-KR or CP949'],
    ['GBK', '无法打开这个文件，请检查权限。', 'GB2312 or GBK'],
    ['BIG5', '無法開啟這個檔案，請檢查權限。', 'BIG5'],
  ])('recognises %s', (name, text, guess) => {
    expect(guessCharset(findCharset(name).encode(`msgstr "${text}"\n`))).toBe(guess);
  });

  it('recognises UTF-16', () => {
    expect(guessCharset(Buffer.from('msgid ""', 'utf16le'))).toBe('UTF-16LE');
  });
});
