// Asks the installed GNU msgfmt which languages it knows a plural rule for: given a catalog that lacks one, it
// suggests the rule that msginit writes, and names the language.
// Usage: tsx tools/generate/plural-gnu.ts
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { poHeader, runGnu } from '#testing';
import { cldrLanguages } from '@msgkit/plural';
import { packageFolder } from '../workspace.js';

const ENTRY = 'msgid "a"\nmsgid_plural "b"\nmsgstr[0] "c"\n';
const SUGGESTION = /valid for (.+):\n\s*"Plural-Forms: (.+)\\n"/;

const groups = new Map<string, Record<string, string>>();
for (const code of [...cldrLanguages(), 'pt_BR'].sort()) {
  const { stderr } = runGnu('msgfmt', ['-c', '-'], { stdin: poHeader(`Language: ${code}`) + ENTRY });
  const [, name, pluralForms] = SUGGESTION.exec(stderr) ?? [];
  if (name && pluralForms) groups.set(pluralForms, { ...groups.get(pluralForms), [code]: name });
}
const rules = [...groups].map(([pluralForms, languages]) => ({ pluralForms, languages }));

writeFileSync(
  join(packageFolder('plural'), 'src/gnu.generated.ts'),
  `// Made by tools/generate/plural-gnu.ts from the output of GNU msgfmt 0.21.

export const GNU_RULES: readonly { pluralForms: string; languages: Record<string, string> }[] = ${JSON.stringify(rules, undefined, 2)};
`,
);
