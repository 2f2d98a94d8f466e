import {
  assertCatalog,
  DEFAULT_DOMAIN,
  holdDomain,
  isHeader,
  isTranslated,
  obsoleteMessage,
  splitDomains,
  type Catalog,
  type Message,
} from '@msgkit/catalog-core';
import { findCharset } from '@msgkit/charsets';
import { portableCharset, unifyCharsets } from './charsets.js';
import { mergeDomain, type MergeContext } from './domain.js';
import type { MergeOptions, MergeResult } from './options.js';
import { checkMatchOptions } from './proposals.js';

/** One domain's old messages and the template's messages for it. */
type Pairing = readonly [old: readonly Message[], template: readonly Message[], domain: string | undefined];

/** Domains pair up by name. Under `multiDomain`, each old domain gets the template's default domain instead. */
function pairDomains(old: Catalog, template: Catalog, multiDomain: boolean): Pairing[] {
  const oldDomains = splitDomains(old);
  const templateDomains = splitDomains(template);
  if (!multiDomain)
    return [...templateDomains].map(([name, wanted]) => [
      oldDomains.get(name) ?? [],
      wanted,
      wanted[0]?.domain,
    ]);
  const common = templateDomains.get(DEFAULT_DOMAIN) ?? [];
  return [...oldDomains.values()]
    .filter((messages) => messages.length > 0)
    .map((messages) => [messages, common, messages[0]?.domain]);
}

function placeInDomain(messages: readonly Message[], domain: string | undefined): readonly Message[] {
  return domain === undefined
    ? messages
    : holdDomain(
        messages.map((message) => ({ ...message, domain })),
        domain,
      );
}

/** Keeps what `msgfmt` would compile, without the comments that only a translator needs. */
function forMsgfmt(messages: readonly Message[]): Message[] {
  return messages
    .filter((message) => isTranslated(message) && (!message.fuzzy || isHeader(message)))
    .map((message) => ({ ...message, comments: [], references: [] }));
}

/** Carries the translations of `old` over to the messages of `template`, as GNU's `msgmerge` does. */
export function merge(old: Catalog, template: Catalog, options: MergeOptions = {}): MergeResult {
  assertCatalog(old);
  assertCatalog(template);
  checkMatchOptions(options);
  const inputs = unifyCharsets({ old, template, compendia: options.compendia ?? [] });
  const context: MergeContext = {
    options,
    compendium: inputs.compendia.flatMap(({ messages }) => messages),
    charset: portableCharset(inputs.old) ?? findCharset('ASCII'),
    stats: { merged: 0, fuzzied: 0, missing: 0, obsolete: 0 },
    diagnostics: [],
    used: new Set(),
  };
  const { stats, diagnostics, used } = context;

  let messages: Message[] = [];
  for (const [before, wanted, domain] of pairDomains(
    inputs.old,
    inputs.template,
    options.multiDomain ?? false,
  )) {
    messages = messages.concat(placeInDomain(mergeDomain(before, wanted, context), domain));
  }
  if (options.forMsgfmt) return { catalog: { messages: forMsgfmt(messages) }, stats, diagnostics };

  const obsolete = inputs.old.messages.filter((message) => !used.has(message)).map(obsoleteMessage);
  return {
    catalog: { messages: messages.concat(obsolete) },
    stats: { ...stats, obsolete: obsolete.length },
    diagnostics,
  };
}
