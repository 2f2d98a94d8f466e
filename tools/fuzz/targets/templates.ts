// The files that msgfmt adds translations to.
import { parsePo } from '@msgkit/po';
import { mergeDesktop } from '../../../packages/msgfmt/src/desktop/merge.js';
import { translationsOf } from '../../../packages/msgfmt/src/translations.js';
import { addTranslations } from '../../../packages/msgfmt/src/xml/merge.js';
import { parseXml } from '../../../packages/msgfmt/src/xml/parse.js';
import { printXml } from '../../../packages/msgfmt/src/xml/print.js';
import { AppliedRules } from '../../../packages/msgfmt/src/xml/rules.js';
import { oneOf, testData, tokens, type Targets } from '../target.js';
import { XML_TOKENS } from './catalogs.js';

const LANGUAGES = [translationsOf('de', parsePo(testData('msgfmt/po/de.po')))];
const RULES = testData('msgfmt/its/notes.its');
const NOTES = testData('msgfmt/layout.notes');

function translateXml(templateBytes: Buffer, rulesBytes: Buffer): void {
  const template = parseXml(templateBytes);
  addTranslations(
    template,
    new AppliedRules(parseXml(rulesBytes).root, template.document, 'a.its'),
    LANGUAGES,
  );
  printXml(template);
}

export const TEMPLATE_TARGETS: Targets = {
  desktop: {
    sample: oneOf(testData('msgfmt/garden.desktop.in')),
    tokens: tokens`[ ] = ; # \ \s \; Name Keywords= [de] ␤ ␣`,
    run: (input) => mergeDesktop(input.toString(), LANGUAGES),
  },
  'xml-templates': {
    sample: oneOf(NOTES, testData('msgfmt/msgids.notes')),
    tokens: XML_TOKENS,
    run: (input) => translateXml(input, RULES),
  },
  'its-rules': {
    sample: oneOf(RULES),
    tokens: tokens`/ // * @ [ ] ( ) | .. $a a: text() count( yes no`,
    run: (input) => translateXml(NOTES, input),
  },
};
