import { createContext, Script } from 'node:vm';
import { CatalogError } from '@msgkit/catalog-core';
import { UsageError } from '@msgkit/command';
import { Random } from '#testing';
import { mutatedInput } from './mutate.js';
import type { Target } from './target.js';

export interface Finding {
  /** The error and the function that threw it, or that the parser was too slow. */
  readonly fault: string;
  readonly input: Buffer;
}

export interface Campaign {
  readonly seed: number;
  /** Asked before each input, with the number of those already tried. */
  readonly goesOn: (inputs: number) => boolean;
  /** The processor time that one input may take. */
  readonly limitMilliseconds?: number;
}

/** Only a script's timeout can interrupt a loop or a regular expression that has run away. */
const CALL_JOB = new Script('job()');
const context = createContext();

export function cpuMilliseconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/** Whether a job ends within a limit of processor time. On a busy machine the clock runs out first, so it is retried. */
function endsInTime(job: () => unknown, limit: number): boolean {
  context.job = job;
  for (let timeout = limit * 2; ; timeout *= 4) {
    const start = cpuMilliseconds();
    try {
      CALL_JOB.runInContext(context, { timeout });
      return cpuMilliseconds() - start <= limit;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
      if (cpuMilliseconds() - start > limit) return false;
    }
  }
}

function faultOf(target: Target, input: Buffer, limit: number): string | undefined {
  try {
    return endsInTime(() => target.run(input), limit) ? undefined : `took over ${limit} ms`;
  } catch (error) {
    if (error instanceof CatalogError || error instanceof UsageError) return undefined;
    const thrower = /\n +at (\S+)/.exec((error as Error).stack ?? '')?.[1];
    return `${String(error).split('\n', 1)[0]?.slice(0, 80)} in ${thrower}`;
  }
}

/** Feeds a target damaged inputs, and returns the shortest input for each fault. A seed always gives the same inputs. */
export function fuzz(
  target: Target,
  { seed, goesOn, limitMilliseconds = 2000 }: Campaign,
): { inputs: number; findings: Finding[] } {
  const random = new Random(seed);
  const findings = new Map<string, Finding>();
  let inputs = 0;
  for (; goesOn(inputs); inputs++) {
    const input = mutatedInput(random, target);
    const fault = faultOf(target, input, limitMilliseconds);
    if (fault !== undefined && input.length < (findings.get(fault)?.input.length ?? Infinity))
      findings.set(fault, { fault, input });
  }
  return { inputs, findings: [...findings.values()] };
}
