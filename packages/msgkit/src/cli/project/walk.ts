import { readdirSync, realpathSync, statSync, type Dirent } from 'node:fs';
import { basename, dirname, join, sep } from 'node:path';
import { CatalogError, compareCodePoints, type Diagnostic } from '@msgkit/catalog-core';
import { attempt, ifReadable } from '@msgkit/command';
import { isKnownLocale } from '../../project/layout/locales.js';

/** These hold other people's catalogs. So do hidden folders, such as `.venv`. */
const FOREIGN_FOLDERS = ['node_modules', 'site-packages'];

/** What a path leads to, or nothing for a link that is broken or goes round in a circle. */
function kindOf(path: string, entry?: Dirent): 'folder' | 'file' | undefined {
  const stats = entry && !entry.isSymbolicLink() ? entry : ifReadable(() => statSync(path));
  return stats?.isDirectory() ? 'folder' : stats?.isFile() ? 'file' : undefined;
}

/** Gathers the PO and POT files below some folders. */
export class Walk {
  readonly files: string[] = [];
  /** The folders that could not be read. */
  readonly diagnostics: Diagnostic[] = [];

  readonly #skipped: ReadonlySet<string>;
  readonly #visited = new Set<string>();
  /** Links to folders wait until all else is done, so that a folder is known by its own name. */
  readonly #links: string[] = [];

  /** An operand that is no folder is taken as a file, whatever its name. */
  constructor(operands: readonly string[], excluded: readonly string[]) {
    this.#skipped = new Set([...FOREIGN_FOLDERS, ...excluded]);
    for (const operand of operands) {
      if (kindOf(operand) === 'folder') this.#enter(operand, false);
      else this.files.push(operand);
    }
    for (const link of this.#links) this.#follow(link);
    this.files.sort(compareCodePoints);
  }

  #follow(link: string): void {
    const target = realpathSync.native(link);
    const leadsUp = join(realpathSync.native(dirname(link)), sep).startsWith(join(target, sep));
    // A link such as `zh_Hans -> zh_CN` is a locale of its own.
    if (!leadsUp) this.#enter(link, this.#visited.has(target) && isKnownLocale(basename(link)));
  }

  #enter(folder: string, isAlias: boolean): void {
    for (const entry of this.#list(folder, isAlias)) {
      if (entry.name.startsWith('.') || this.#skipped.has(entry.name)) continue;
      const path = join(folder, entry.name);
      const kind = kindOf(path, entry);
      if (kind === 'file' && /\.pot?$/.test(path)) this.files.push(path);
      else if (kind === 'folder' && !entry.isSymbolicLink()) this.#enter(path, isAlias);
      else if (kind === 'folder' && !isAlias) this.#links.push(path);
    }
  }

  #list(folder: string, isAlias: boolean): Dirent[] {
    try {
      return attempt('read-failed', `cannot read the folder "${folder}"`, () => {
        const real = realpathSync.native(folder);
        if (this.#visited.has(real) && !isAlias) return [];
        this.#visited.add(real);
        return readdirSync(folder, { withFileTypes: true });
      });
    } catch (error) {
      if (!(error instanceof CatalogError)) throw error;
      this.diagnostics.push(...error.diagnostics);
      return [];
    }
  }
}
