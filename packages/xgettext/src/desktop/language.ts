import { DESKTOP_KEYS, desktopFault, desktopMsgid, readDesktop } from '@msgkit/interchange';
import type { Language } from '../core/language.js';
import type { Scan } from '../core/scan.js';

function scanDesktop(text: string, scan: Scan): void {
  const { file, comments } = scan;
  const lines = readDesktop(text);
  // GNU counts a line's end before it reports the value, so a reference names the line below, if there is one.
  const lastLine = lines.length + Number(text.endsWith('\n'));
  for (const [index, line] of lines.entries()) {
    const fault = desktopFault(line);
    if (fault) scan.warn({ ...fault, file, line: index + 1 });
    if (line.kind === 'pair' && line.locale === '' && scan.keywords.has(line.key)) {
      const place = { file, line: Math.min(index + 2, lastLine) };
      const literal = { ...place, text: desktopMsgid(line.value), comments: comments.chain };
      scan.found({ msgid: { literal, formats: undefined } });
    }
    if (line.kind === 'comment') comments.add(line.text.slice(1), 0);
    else if (line.kind !== 'invalid') comments.clear();
  }
}

export function desktopLanguage(): Language {
  return {
    keywords: DESKTOP_KEYS,
    flags: [],
    formats: [],
    encoding: { standard: 'UTF-8' },
    scan: scanDesktop,
  };
}
