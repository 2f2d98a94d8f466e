import {
  DEFAULT_DOMAIN,
  findHeader,
  messagePlace,
  splitDomains,
  type Catalog,
  type Diagnostic,
  type Message,
} from '@msgkit/catalog-core';
import { isCompiled } from '@msgkit/mo';
import { checkCompatibility } from './compatibility.js';
import { checkHeader } from './header.js';
import type { CheckOptions, CheckResult } from './options.js';
import { checkPluralForms } from './plurals.js';
import { countTranslations } from './statistics.js';
import { checkTranslations } from './translation.js';

function checkHasHeader({ messages }: Catalog, file: string | undefined): Diagnostic[] {
  if (findHeader(messages.filter((message) => isCompiled(message)))) return [];
  return [
    {
      file: file ?? messages[0]?.origin?.file,
      code: 'header-missing',
      severity: 'error',
      message: 'PO file header missing or invalid; charset conversion will not work',
      fix: 'start the file with an entry whose msgid is "", as msginit does',
    },
  ];
}

function checkHasNoDomains(catalog: Catalog): Diagnostic[] {
  return [...splitDomains(catalog)].flatMap(([domain, [first]]): Diagnostic[] => {
    if (domain === DEFAULT_DOMAIN || !first) return [];
    const message = `'domain ${domain}' directive ignored, since all messages go to one file`;
    return [{ ...messagePlace(first), code: 'domain-ignored', severity: 'error', message }];
  });
}

/** The checks that concern one input file, whatever it is compiled with. */
export function checkInput(catalog: Catalog, options: CheckOptions): Diagnostic[] {
  const { header = true, domain, compatibility, useFuzzy = false, file } = options;
  return [
    ...(header ? checkHasHeader(catalog, file) : []),
    ...(domain ? checkHasNoDomains(catalog) : []),
    ...(compatibility ? checkCompatibility(catalog.messages, useFuzzy) : []),
  ];
}

/** The checks that concern the messages of one output file. */
export function checkDomain(messages: readonly Message[], options: CheckOptions): Diagnostic[] {
  const compiled = messages.filter((message) => isCompiled(message, options));
  if (options.header === false) return checkTranslations(compiled, options, undefined);
  const header = findHeader(compiled);
  const { diagnostics, usage } = checkPluralForms(header, compiled);
  return [
    ...(header ? checkHeader(header, messages) : []),
    ...diagnostics,
    ...checkTranslations(compiled, options, usage),
  ];
}

/** Checks the messages that msgfmt would compile, with GNU's verdict. By default it is `msgfmt -c`. */
export function checkCatalog(catalog: Catalog, options: CheckOptions = {}): CheckResult {
  const inDomains = [...splitDomains(catalog).values()].flatMap((messages) => checkDomain(messages, options));
  return {
    stats: countTranslations(catalog.messages),
    diagnostics: checkInput(catalog, options).concat(inDomains),
  };
}
