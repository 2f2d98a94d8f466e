// The small languages inside headers, messages and command lines.
import { createMessage, FORMAT_NAMES } from '@msgkit/catalog-core';
import { checkMessageFormat, directiveSpans } from '@msgkit/format-strings';
import { command as msgmerge } from '../../../packages/msgmerge/src/cli/msgmerge.js';
import { findPluralFault, numbersFrom, parsePluralForms } from '@msgkit/plural';
import { parsePo } from '@msgkit/po';
import { format } from '@msgkit/runtime';
import { StyleSheet } from '../../../packages/command/src/color/style-sheet.js';
import { parseArguments } from '../../../packages/command/src/options/parse.js';
import { isPlainScript } from '../../../packages/msgfilter/src/cli/programs/sed-script.js';
import { checkRules } from '../../../packages/msgfilter/src/dialects/check-rules.js';
import { deriveDialect } from '../../../packages/msgfilter/src/dialects/derive.lazy.js';
import { compileGlob } from '../../../packages/msgfilter/src/grep/glob.js';
import { compilePatterns } from '../../../packages/msgfilter/src/grep/patterns.js';
import { randomFormatPair } from '../../parity/format-strings/strings.js';
import { oneOf, testData, tokens, type Targets } from '../target.js';

const SUBJECT = 'aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa Open src/file.c: 12 Äpfel';
const GERMAN = parsePo(testData('sample/po/de.po'));
const RULES = JSON.stringify({
  language: 'de_AT',
  extends: 'de-CH',
  words: { Januar: 'Jänner', 'der Garten': 'das Gartl' },
  patterns: [{ match: '(\\d+) Uhr', replace: '$1 h', ignoreCase: true }],
  exceptions: ['Straße'],
  review: ['Stuhl'],
});

/** The input is a format's name, a source string and its translation, on a line each. */
function checkFormat(input: Buffer): void {
  const [name, msgid = '', ...rest] = input.toString().split('\n');
  const msgstr = rest.join('\n');
  const language = FORMAT_NAMES.find((known) => known === name) ?? 'c';
  checkMessageFormat(createMessage({ msgid, msgstr: [msgstr] }), language);
  directiveSpans(language, msgstr, true);
  format(msgstr, 1, 'a', { name: 'b' });
}

function applyRules(input: Buffer): void {
  let rules: unknown;
  try {
    rules = JSON.parse(input.toString());
  } catch {
    return;
  }
  checkRules(rules, 'rules.json');
  deriveDialect(GERMAN, rules, {});
}

export const EXPRESSION_TARGETS: Targets = {
  plural: {
    sample: oneOf(
      'nplurals=2; plural=n != 1;',
      'nplurals=3; plural=(n%10==1 && n%100!=11 ? 0 : n%10>=2 && (n%100<10 || n%100>=20) ? 1 : 2);',
    ),
    tokens: tokens`( ) ! ? : n n+ n* n?n: n|| /0 %0 - == <= && ; 18446744073709551615 nplurals= plural=`,
    run(input) {
      const rule = parsePluralForms(input.toString());
      if (rule) findPluralFault(rule, numbersFrom(0, 20));
    },
  },
  'format-strings': {
    sample(random) {
      const name = random.pick(FORMAT_NAMES);
      return [name, ...randomFormatPair(random, name)].join('\n');
    },
    tokens: tokens`% %s %1$ 999999999$ * . ( ) { } {0, choice, # | ' < > $ ~ ~{ ~} ~[ ~; ~] ~( ~) ~* ~@ ~: ~^ ~? ~A ~999999999`,
    run: checkFormat,
  },
  'posix-expressions': {
    sample: oneOf('^\\(a*\\)b\\{1,3\\}\\1$', '(Open|Save)+ [[:alpha:]]{2,}\\.c?', '\\<[^]a-z[=e=][.-.]]*\\>'),
    tokens: tokens`( ) \( \) [ ] [^ [: :] { } \{ \} {32767} {9,} , * + ? | \| \1 \b \w ^ $ . .* a* a? - \ a`,
    run(input) {
      const syntax = input.length % 2 === 0 ? 'basic' : 'extended';
      compilePatterns({ patterns: [input.toString()], syntax, ignoreCase: input.length % 3 === 0 })(SUBJECT);
    },
  },
  wildcards: {
    sample: oneOf('src/*.[ch]', '*a?[!x-z]\\*[[:digit:]]'),
    tokens: tokens`* *a ? [ ] [! [: :] - \ /`,
    run: (input) => compileGlob(input.toString())(SUBJECT),
  },
  sed: {
    sample: oneOf('s/a\\(b\\)[[:alpha:]/]/\\1&/g; y/abc/xyz/', '# note\ns|[^]a]|b\\\nc|2I'),
    tokens: tokens`s y / \ [ ] [^ [] [a] [: :] [[:a:]] ; # ␤ ␣ s/a/b/;`,
    run: (input) => isPlainScript(input.toString()),
  },
  'dialect-rules': {
    sample: oneOf(RULES),
    tokens: tokens`a ␣ _ & ( ) [ * ? | \\ $1 $< - ' "":"", null, [], {"extends": }`,
    run: applyRules,
  },
  'dialect-text': {
    sample: oneOf(
      '_Größe of the <b>colour</b> %1$s {name} &amp; https://example.org/a `code` --option a@example.org',
    ),
    tokens: tokens`< > <a␣ % { } & _ ´ " ' -- :// @ . / \ $ a ß ␣ ␤`,
    run(input) {
      const message = createMessage({ msgid: 'a', msgstr: [input.toString()], flags: ['c-format'] });
      deriveDialect({ messages: [message] }, input.length % 2 === 0 ? 'de-CH' : 'pseudo', {});
    },
  },
  'style-sheets': {
    sample: oneOf(
      '/* a */ .fuzzy .msgstr, .text { color: #f00; background-color: rgb(1, 2, 3); font-weight: bold }',
    ),
    tokens: tokens`{ } ; : , . # ( ) % > * /* */ @media␣a{ ␣`,
    run: (input) => new StyleSheet(input.toString()),
  },
  options: {
    sample: oneOf('-qU --backup=none -w 70 --comp a.po -ofile -- de.po - --add-location=file'),
    tokens: tokens`␣- ␣-- = ␣ no- color toString w`,
    run: (input) => parseArguments(input.toString().split(' '), msgmerge.options, false),
  },
};
