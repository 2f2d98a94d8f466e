// What `npm start` shows without arguments: a merge of the sample project, as a diff.
import { readFileSync } from 'node:fs';
import { createTwoFilesPatch } from 'diff';
import { merge, parsePo, printPo } from '../dist/index.js';

const OLD = 'test-data/sample/po/de.po';
const TEMPLATE = 'test-data/sample/po/garden.pot';

const before = readFileSync(OLD, 'utf8');
const { catalog, stats } = merge(parsePo(before), parsePo(readFileSync(TEMPLATE)), { previous: true });
const after = new TextDecoder().decode(printPo(catalog));

console.log(`msgmerge --previous ${OLD} ${TEMPLATE}\n`);
console.log(createTwoFilesPatch(OLD, 'merged', before, after).replace(/^=+\n/, ''));
console.log(
  `${stats.merged} merged, ${stats.fuzzied} fuzzy, ${stats.missing} new, ${stats.obsolete} obsolete.`,
);
console.log('To merge your own files: npm start -- old.po new.pot');
