import { passingFlags, words, type Language } from '../core/language.js';
import { scanPython } from './scanner.js';

const KEYWORDS = '_ gettext ugettext dgettext:2 ngettext:1,2 ungettext:1,2 dngettext:2,3';

/** The charset that a comment on one of the first two lines declares, as PEP 263 has it. */
function declaredCharset(start: string): string | undefined {
  if (!start.includes('coding')) return undefined;
  const [first = '', second = ''] = start.split(/\r\n?|\n/, 2);
  const declaration = /^[ \t\f]*#.*?coding[:=][ \t]*([\w.-]+)/;
  return (declaration.exec(first) ?? declaration.exec(second))?.[1];
}

export function pythonLanguage(): Language {
  const keywords = words(KEYWORDS);
  return {
    keywords,
    flags: passingFlags(keywords, 'python'),
    flagAliases: { 'python-brace': 'python' },
    formats: ['python', 'python-brace'],
    encoding: { standard: 'UTF-8', declared: declaredCharset, checksWholeFile: true, latin1Escapes: true },
    scan: scanPython,
  };
}
