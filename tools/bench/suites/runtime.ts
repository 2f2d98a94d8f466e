import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { mo } from 'gettext-parser';
import { compileMo, parseMo } from '@msgkit/mo';
import { parsePo } from '@msgkit/po';
import type * as Runtime from '@msgkit/runtime';
import { corpusPath, ROOT } from '#testing';
import { speedRow, timeJobs, type Row } from '../measure.js';

type Lookups = Pick<Runtime.Translator, 'gettext' | 'ngettext' | 'pgettext'>;

interface NodeGettext extends Lookups {
  addTranslations(locale: string, domain: string, translations: unknown): void;
  setLocale(locale: string): void;
}

const LOOKUPS = 200_000;

export default function* rows(): Iterable<Row> {
  const require = createRequire(import.meta.url);
  const bytes = Buffer.from(compileMo(parsePo(readFileSync(corpusPath('merge/util-linux-uk/new.po')))));
  const { createTranslator } = require(join(ROOT, 'dist/runtime.cjs')) as typeof Runtime;
  const ours = createTranslator({ locales: 'uk', load: () => bytes });
  const peer = new (require('node-gettext') as new () => NodeGettext)();
  peer.addTranslations('uk', 'messages', mo.parse(bytes));
  peer.setLocale('uk');

  // gettext-parser cannot read system-dependent strings.
  const messages = parseMo(bytes).messages.filter(({ msgid }) => msgid !== '' && !msgid.includes('<PRI'));
  const singulars = messages.filter(({ msgidPlural }) => msgidPlural === undefined).map(({ msgid }) => msgid);
  const plurals = messages.filter(({ msgidPlural }) => msgidPlural !== undefined).map(({ msgid }) => msgid);
  const works: Record<string, (translator: Lookups, n: number) => string> = {
    gettext: (translator, n) => translator.gettext(singulars[n % singulars.length] ?? ''),
    ngettext: (translator, n) => translator.ngettext(plurals[n % plurals.length] ?? '', 'plural', n % 200),
    'ngettext of large numbers': (translator, n) =>
      translator.ngettext(plurals[n % plurals.length] ?? '', 'plural', 5000 + n),
    'pgettext, untranslated': (translator) => translator.pgettext('context', 'absent'),
  };
  for (const [work, lookUp] of Object.entries(works)) {
    const job = (translator: Lookups) => (): void => {
      for (let n = 0; n < LOOKUPS; n++) lookUp(translator, n);
    };
    yield speedRow(`${LOOKUPS} times ${work}`, ...timeJobs([job(ours), job(peer)], 7), 'node-gettext');
  }
  const size = gzipSync(readFileSync(join(ROOT, 'dist/runtime.browser.js'))).length;
  yield { work: 'The browser bundle', ours: `${size} bytes`, peer: '', result: 'gzipped' };
}
