// Other projects' source, as Debian installs it: python3-django, python3, emacs-el and libc6-dev.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import type { Files } from '#testing';

export const DJANGO = '/usr/lib/python3/dist-packages/django';
export const EMACS = '/usr/share/emacs';
export const HEADERS = '/usr/include';

/** The files below a folder whose names match, unpacked, under their relative names. Of more than `limit`, an even sample. */
export function sourcesIn(folder: string, pattern: RegExp, limit = Infinity): Files {
  if (!existsSync(folder)) throw new Error(`${folder} is missing: install the packages of .ci/packages`);
  const names = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && pattern.test(join(entry.parentPath, entry.name)))
    .map((entry) => join(entry.parentPath, entry.name).slice(folder.length + 1))
    .sort();
  const step = Math.max(1, names.length / limit);
  const sample = names.filter((_, index) => Math.floor(index / step) !== Math.floor((index - 1) / step));
  return Object.fromEntries(
    sample.map((name) => {
      const bytes = readFileSync(join(folder, name));
      return name.endsWith('.gz') ? [name.slice(0, -3), gunzipSync(bytes)] : [name, bytes];
    }),
  );
}

/** Emacs's Lisp, less the input methods and character tables, which are data and not all UTF-8. */
export function emacsLisp(limit?: number): Files {
  return sourcesIn(EMACS, /\/lisp\/(?!leim\/|international\/|language\/).*\.el\.gz$/, limit);
}

/** The folder of C and C++ with real `_()` calls that MSGKIT_C_SOURCES names, such as an unpacked coreutils. */
export function cSources(limit?: number): Files | undefined {
  const folder = process.env.MSGKIT_C_SOURCES;
  return folder ? sourcesIn(folder, /\.(?:c|h|cc|cpp)$/, limit) : undefined;
}

/** The files, with a list of their names for `--files-from=list`. */
export function withList(files: Files): Files {
  return { ...files, list: Object.keys(files).join('\n') };
}
