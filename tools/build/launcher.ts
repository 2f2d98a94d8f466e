// Compiling a command's bundle takes longer than a small job itself, so the build stores V8's compiled form beside it.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { Script } from 'node:vm';

const OPENING = '(function (require, __filename, __dirname) {';
const CLOSING = '\n})';

/** Any other version of Node rejects the cache, and then compiles the bundle as it would without one. */
const LAUNCHER = `#!/usr/bin/env node
"use strict";
const { readFileSync } = require("node:fs");
const { Script } = require("node:vm");
const stem = __filename.slice(0, -".cjs".length);
const source = readFileSync(stem + ".bundle.cjs", "utf8");
const script = new Script(source, { filename: stem + ".bundle.cjs", cachedData: readFileSync(stem + ".cache") });
script.runInThisContext()(require, __filename, __dirname);
`;

/** Makes `COMMAND.bundle.cjs` a function, and writes `COMMAND.cjs`, which starts it from `COMMAND.cache`. */
export function addLauncher(outdir: string, command: string): void {
  const stem = join(outdir, command);
  const source = OPENING + readFileSync(`${stem}.bundle.cjs`, 'utf8') + CLOSING;
  writeFileSync(`${stem}.bundle.cjs`, source);
  // V8 compiles a function only when it is first called, unless told otherwise. It accepts a cache only under the flags
  // that were set when it was written, so the flag goes back before that.
  setFlagsFromString('--no-lazy');
  const script = new Script(source);
  setFlagsFromString('--lazy');
  writeFileSync(`${stem}.cache`, script.createCachedData());
  writeFileSync(`${stem}.cjs`, LAUNCHER, { mode: 0o755 });
}
