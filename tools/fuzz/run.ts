// Fuzzes each parser in a process of its own, and saves the input of each finding.
// Usage: npm run fuzz -- [TARGET...] [--seconds=600] [--seed=1]
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { cpuMilliseconds, fuzz } from './fuzz.js';
import { TARGETS } from './targets/index.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { seconds: { type: 'string', default: '600' }, seed: { type: 'string', default: '1' } },
});

function fuzzHere(name: string): boolean {
  const target = TARGETS[name];
  if (!target) throw new Error(`there is no target ${name}; choose from ${Object.keys(TARGETS).join(', ')}`);
  const start = cpuMilliseconds();
  const end = performance.now() + Number(values.seconds) * 1000;
  const { inputs, findings } = fuzz(target, {
    seed: Number(values.seed),
    goesOn: () => performance.now() < end,
  });
  const seconds = ((cpuMilliseconds() - start) / 1000).toFixed(1);
  console.log(`${name}: ${inputs} inputs, ${seconds} s of processor time, ${findings.length} findings`);
  for (const { fault, input } of findings) {
    const path = join(mkdtempSync(join(tmpdir(), 'msgkit-fuzz-')), name);
    writeFileSync(path, input);
    console.log(`  ${path}: ${fault}`);
  }
  return findings.length === 0;
}

async function fuzzInChild(name: string): Promise<boolean> {
  const words = [import.meta.filename, name, `--seconds=${values.seconds}`, `--seed=${values.seed}`];
  const child = spawn(process.execPath, [...process.execArgv, ...words], { stdio: 'inherit' });
  await once(child, 'exit');
  if (child.signalCode) console.log(`${name}: ended by ${child.signalCode}`);
  return child.exitCode === 0;
}

const names = positionals.length > 0 ? positionals : Object.keys(TARGETS);
const passed = names.length === 1 ? names.map(fuzzHere) : await Promise.all(names.map(fuzzInChild));
process.exitCode = passed.every(Boolean) ? 0 : 1;
