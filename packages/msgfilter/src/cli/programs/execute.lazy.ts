import { splitDomains, type Catalog } from '@msgkit/catalog-core';
import { charsetOf } from '@msgkit/po';
import { listTranslations } from '../../filter/translations.js';
import { locateProgram } from './program.js';
import { runForEach } from './run-each.js';

/** Runs a program for each translation as msgexec does, and returns the highest exit status. */
export async function executeForEach(
  catalog: Catalog,
  [name, ...args]: readonly [string, ...string[]],
  newline: boolean,
): Promise<number> {
  const program = locateProgram(name, args);
  let highest = 0;
  for (const messages of splitDomains(catalog).values()) {
    const options = { prefix: 'MSGEXEC', capture: false, charset: charsetOf(messages), newline } as const;
    for await (const [, { status }] of runForEach(program, listTranslations({ messages }, true), options)) {
      highest = Math.max(highest, status ?? 0);
    }
  }
  return highest;
}
