import { createRequire } from 'node:module';
import { join } from 'node:path';
import { ROOT } from '#testing';
import type * as Library from '@msgkit/msgkit';

/** The built library, which is what users run. The source, under tsx, has other timings. */
export function builtLibrary(): typeof Library {
  return createRequire(import.meta.url)(join(ROOT, 'dist/index.cjs')) as typeof Library;
}
