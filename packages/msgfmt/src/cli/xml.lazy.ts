import { existsSync, readdirSync } from 'node:fs';
import { basename, delimiter, join } from 'node:path';
import { fail } from '@msgkit/catalog-core';
import { attempt, readInput, type InputFile, type Reporter } from '@msgkit/command';
import type { Translations } from '../translations.js';
import { BUILT_IN_RULES } from '../xml/built-in.js';
import { applies, readLocatingRules, type Subject } from '../xml/locating.js';
import { addTranslations } from '../xml/merge.js';
import { parseXml, type XmlFile } from '../xml/parse.js';
import { printXml } from '../xml/print.js';
import { AppliedRules, ITS_NAMESPACE } from '../xml/rules.js';

/** Where packages such as AppStream and polkit install their rules for any gettext to use. */
const SYSTEM_FOLDER = '/usr/share/gettext';

function ruleFolders(): string[] {
  const { GETTEXTDATADIR, GETTEXTDATADIRS = '', XDG_DATA_DIRS = '' } = process.env;
  const listed = (paths: string): string[] => paths.split(delimiter).filter(Boolean);
  const shared = listed(XDG_DATA_DIRS).map((folder) => join(folder, 'gettext'));
  return [GETTEXTDATADIR || SYSTEM_FOLDER, ...listed(GETTEXTDATADIRS), ...shared]
    .map((folder) => join(folder, 'its'))
    .filter((folder) => existsSync(folder));
}

function readXml(path: string): XmlFile {
  return parseXml(readInput(path).bytes, path);
}

/** The path of the first installed ITS file that a locating rule names for the template. */
function findInstalledRules(subject: Subject): string | undefined {
  for (const folder of ruleFolders()) {
    const names = attempt('read-failed', `cannot list "${folder}"`, () => readdirSync(folder));
    for (const name of names.filter((candidate) => candidate.endsWith('.loc')).sort()) {
      const rule = readLocatingRules(readXml(join(folder, name)).root).find((found) =>
        applies(found, subject),
      );
      if (rule) return join(folder, rule.target);
    }
  }
  return undefined;
}

function builtInRules(subject: Subject, file: string): XmlFile {
  const rule = BUILT_IN_RULES.find((candidate) => applies(candidate, subject));
  if (rule) return parseXml(rule.target());
  return fail('no-its-rules', `cannot locate ITS rules for ${file}`, {
    fix: 'put its .loc and .its files in DIRECTORY/its, and set GETTEXTDATADIRS=DIRECTORY',
  });
}

/** The bytes of an XML template with translations added, by the ITS rules for its name or for `language`. */
export function translateXml(
  { file, bytes }: InputFile,
  languages: readonly Translations[],
  language: string | undefined,
  reporter: Reporter,
): Uint8Array {
  const template = parseXml(bytes, file);
  const subject = { baseName: basename(file), language, root: template.root };
  const path = findInstalledRules(subject);
  const { root } = path === undefined ? builtInRules(subject, file) : readXml(path);
  if (root.localName !== 'rules' || root.namespaceURI !== ITS_NAMESPACE)
    fail('invalid-its', `the root element is not "rules" in the namespace ${ITS_NAMESPACE}`, { file: path });
  const rules = new AppliedRules(root, template.document, path);
  addTranslations(template, rules, languages);
  reporter.report(rules.diagnostics);
  return printXml(template);
}
