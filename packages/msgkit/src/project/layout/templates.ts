// Where each layout keeps its templates. Only these places count: another part of a large project may have a
// template of the same name, and a merge with that would make every translation obsolete.
import type { Reading } from './locales.js';

/** What the search needs to know of the files around a catalog. */
export interface Surroundings {
  /** The names in a folder, or none if there is no such folder. */
  list(folder: string): readonly string[];
  /** The domain that the build files in a folder declare. */
  declaredDomain(folder: string): string | undefined;
  /** The domains that the paths of the catalogs under a root name. */
  domainsUnder(root: string): ReadonlySet<string>;
}

/** From the root, the folders that hold only its own templates. */
const OWN_FOLDERS = ['.', 'templates', 'templates/LC_MESSAGES', 'pot'];

/** Further off, where Babel and Sphinx write theirs. There a template must have the name of the domain. */
const OUTER_FOLDERS = ['..', '../..'].flatMap((above) =>
  ['.', 'pot', 'gettext', '_build/gettext', 'build/gettext', '_build/locale'].map(
    (folder) => `${above}/${folder}`,
  ),
);

/** The domain that a template's path names. */
export function domainOfTemplate(path: string): string {
  return path.replace(/^.*[\\/]|\.pot?$/gs, '');
}

function findNamed(root: string, domain: string, around: Surroundings): string | undefined {
  return [...OWN_FOLDERS, ...OUTER_FOLDERS]
    .map((folder) => `${root}/${folder}/${domain}.pot`)
    .find((path) => {
      const slash = path.lastIndexOf('/');
      return around.list(path.slice(0, slash)).includes(path.slice(slash + 1));
    });
}

/** The templates of the first of some folders that has any which no domain under the root has a claim to. */
function findUnclaimed(root: string, folders: readonly string[], around: Surroundings): string[] {
  const claimed = around.domainsUnder(root);
  for (const folder of folders) {
    const names = around
      .list(`${root}/${folder}`)
      .filter((name) => /^[^.].*\.pot$/s.test(name) && !claimed.has(domainOfTemplate(name)));
    if (names.length > 0) return names.map((name) => `${root}/${folder}/${name}`);
  }
  return [];
}

/** The templates that could be a catalog's. It has one only if there is exactly one. */
export function findTemplates(path: string, { root, domain }: Reading, around: Surroundings): string[] {
  const name = domain ?? around.declaredDomain(root);
  const named = name === undefined ? undefined : findNamed(root, name, around);
  if (named !== undefined) return [named];
  // A template above `po` and `po-doc` is that of `po`.
  if (domain === undefined)
    return findUnclaimed(root, /\/po[-_][^/]*$/.test(root) ? OWN_FOLDERS : [...OWN_FOLDERS, '..'], around);

  // The only domain may have a template of another name, but `djangojs.po` must never get `django.pot`.
  const folder = path.slice(0, path.lastIndexOf('/'));
  const catalogs = around.list(folder).filter((file) => file.endsWith('.po'));
  const isAlone = folder === root ? catalogs.every((file) => file.startsWith(domain)) : catalogs.length === 1;
  return isAlone && around.domainsUnder(root).size === 1 ? findUnclaimed(root, OWN_FOLDERS, around) : [];
}
