import { fail } from '@msgkit/catalog-core';
import { cLanguage } from './c/language.js';
import type { Language } from './core/language.js';
import { desktopLanguage } from './desktop/language.js';
import { lispLanguage } from './elisp/language.js';
import { cDocstrings, cMessages, lispDocstrings, lispMessages } from './emacs/languages.js';
import { javaScriptLanguage } from './javascript/language.js';
import type { ExtractOptions } from './options.js';
import { pythonLanguage } from './python/language.js';

/** The languages that we read, with their extensions. */
const EXTENSIONS = {
  C: 'c h',
  'C++': 'C c++ cc cxx cpp hh hxx hpp',
  Python: 'py',
  JavaScript: 'js',
  JSX: 'jsx mjs cjs',
  TypeScript: 'ts mts cts',
  TSX: 'tsx',
  EmacsLisp: 'el',
  Desktop: 'desktop',
  PO: 'po pot',
} as const;

/** The languages that only GNU reads. To take them for C would give a template that looks right and is not. */
// prettier-ignore
const REFUSED_EXTENSIONS = {
  ObjectiveC: 'm', Shell: 'sh bash', Lisp: 'lisp', librep: 'jl', Scheme: 'scm', Smalltalk: 'st', Java: 'java',
  JavaProperties: 'properties', 'C#': 'cs', awk: 'awk', YCP: 'ycp', Tcl: 'tcl', Perl: 'pl PL pm perl cgi',
  PHP: 'php php3 php4', Ruby: 'rb', 'GCC-source': '', NXStringTable: 'strings', RST: 'rst', RSJ: 'rsj',
  Glade: 'glade glade2 ui', Lua: 'lua', Vala: 'vala', GSettings: '', XML: 'xml',
} as const;

export type LanguageName = keyof typeof EXTENSIONS;
export type SourceLanguage = Exclude<LanguageName, 'PO'>;

export const LANGUAGE_NAMES = Object.keys(EXTENSIONS) as LanguageName[];

function refuse(name: string, file?: string): never {
  const fix = `the languages are ${LANGUAGE_NAMES.join(', ')}`;
  fail('unsupported-language', `language '${name}' is not supported`, { file, fix });
}

/** The language with a name, in any letter case. */
export function languageNamed(name: string): LanguageName {
  return LANGUAGE_NAMES.find((known) => known.toLowerCase() === name.toLowerCase()) ?? refuse(name);
}

/** The extension of a file. Each `.in` of a file that is to be configured is passed over. */
export function extensionOf(file: string): string {
  return /\.([^./\\]*)$/.exec(file.replace(/(?:\.in)+$/, ''))?.[1] ?? '';
}

/** The language that the extension of a file stands for, if any. */
export function languageOfFile(file: string): LanguageName | undefined {
  const extension = extensionOf(file);
  const fits = (extensions: string): boolean =>
    extension !== '' && ` ${extensions} `.includes(` ${extension} `);
  const name = LANGUAGE_NAMES.find((known) => fits(EXTENSIONS[known]));
  const refused = name ? undefined : Object.entries(REFUSED_EXTENSIONS).find(([, others]) => fits(others));
  return refused ? refuse(refused[0], file) : name;
}

export function createLanguage(name: SourceLanguage, options: ExtractOptions): Language {
  const { take } = options;
  if (name === 'C' || name === 'C++') {
    const plain = cLanguage(options, name === 'C++');
    return take === 'docstrings' ? cDocstrings() : take === 'emacs' ? cMessages(plain) : plain;
  }
  if (name === 'EmacsLisp') {
    const plain = lispLanguage();
    return take === 'docstrings' ? lispDocstrings() : take === 'emacs' ? lispMessages(plain) : plain;
  }
  if (take === 'docstrings')
    fail('unsupported-language', `doc strings are taken from Emacs Lisp and C, not from ${name}`);
  if (name === 'Desktop') return desktopLanguage();
  return name === 'Python' ? pythonLanguage() : javaScriptLanguage(name === 'JavaScript' ? undefined : name);
}
