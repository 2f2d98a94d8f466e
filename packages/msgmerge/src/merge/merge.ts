import { DEFAULT_DOMAIN, splitDomains, type Catalog, type Message } from '@msgkit/catalog-core';
import { findCharset } from '@msgkit/charsets';
import { portableCharset, unifyCharsets } from './charsets.js';
import { mergeDomain, type MergeContext } from './domain.js';
import { obsoleteMessage } from './message.js';
import type { MergeOptions, MergeResult } from './options.js';

type Domains = ReadonlyMap<string, readonly Message[]>;

/** Under `multiDomain`, the template's default domain serves each domain of the old catalog that it lacks. */
function spreadTemplate(template: Domains, old: Domains): Domains {
  const common = template.get(DEFAULT_DOMAIN) ?? [];
  const spread = new Map(template);
  for (const [name, messages] of old) {
    const domain = name === DEFAULT_DOMAIN ? undefined : name;
    if (domain === undefined && messages.length === 0) spread.delete(name);
    else if (domain !== undefined)
      spread.set(name, [...common.map((message) => ({ ...message, domain })), ...(template.get(name) ?? [])]);
  }
  return spread;
}

/** Carries the translations of `old` over to the messages of `template`, as GNU's `msgmerge` does. */
export function merge(old: Catalog, template: Catalog, options: MergeOptions = {}): MergeResult {
  const inputs = unifyCharsets({ old, template, compendia: options.compendia ?? [] });
  const context: MergeContext = {
    options,
    compendium: inputs.compendia.flatMap(({ messages }) => messages),
    charset: portableCharset(inputs.old) ?? findCharset('ASCII'),
    stats: { merged: 0, fuzzied: 0, missing: 0, obsolete: 0 },
    diagnostics: [],
  };

  const oldDomains = splitDomains(inputs.old);
  const ownDomains = splitDomains(inputs.template);
  const templateDomains = options.multiDomain ? spreadTemplate(ownDomains, oldDomains) : ownDomains;
  let messages: Message[] = [];
  for (const [name, wanted] of templateDomains) {
    messages = messages.concat(mergeDomain(oldDomains.get(name) ?? [], wanted, context));
  }
  for (const [name, unwanted] of oldDomains) {
    if (templateDomains.has(name) || options.forMsgfmt) continue;
    messages = messages.concat(unwanted.map(obsoleteMessage));
    context.stats.obsolete += unwanted.length;
  }
  return { catalog: { messages }, stats: context.stats, diagnostics: context.diagnostics };
}
