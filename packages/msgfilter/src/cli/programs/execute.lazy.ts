import { writeStdout } from '@msgkit/command';
import type { Job } from '../jobs.js';
import { locateProgram } from './program.js';
import { runJobs } from './run-jobs.js';

/** Runs a program for each job as msgexec does, and returns the highest exit status. */
export async function executeForEach(
  name: string,
  args: readonly string[],
  jobs: readonly Job[],
): Promise<number> {
  let highest = 0;
  for await (const [, { output, status }] of runJobs(locateProgram(name, args), jobs, {
    prefix: 'MSGEXEC',
    capture: false,
  })) {
    writeStdout(output);
    highest = Math.max(highest, status ?? 0);
  }
  return highest;
}
