// Installs msgkit in every way that the manual names, outside the checkout, and puts each install to work.
// Usage: npm run installs -- [PATTERN]. It needs the npm registry, and installs from git what is committed.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { waysToInstall } from './ways.js';

const pattern = new RegExp(process.argv[2] ?? '');
const scratch = mkdtempSync(join(tmpdir(), 'msgkit-installs-'));
try {
  const ways = waysToInstall(scratch).filter(([name]) => pattern.test(name));
  if (ways.length === 0) throw new Error(`no way to install matches ${pattern}`);
  for (const [name, install] of ways) {
    try {
      install(mkdtempSync(join(scratch, 'project-')));
      console.log(`ok      ${name}`);
    } catch (error) {
      console.log(`FAILED  ${name}\n${String(error)}`);
      process.exitCode = 1;
    }
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
