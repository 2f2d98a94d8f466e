import { spawnSync } from 'node:child_process';
import { childEnvironment, findProgram, type CommandLine, type Maker } from '#testing';

/** One line of the benchmark's table. */
export interface Row {
  readonly work: string;
  readonly ours: string;
  readonly peer: string;
  /** The ratio or figure that the work is judged by. */
  readonly result: string;
}

export const EMPTY_NODE: CommandLine = [process.execPath, '-e', '0'];

function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN;
}

/** Runs a command to its end and returns its stderr. A failure ends the benchmark: it would time the wrong work. */
export function execute([program, ...words]: CommandLine, cwd?: string): string {
  const { status, stderr } = spawnSync(program, words, {
    cwd,
    env: childEnvironment(),
    stdio: ['ignore', 'ignore', 'pipe'],
    maxBuffer: 2 ** 30,
  });
  if (status !== 0) throw new Error(`${program} ${words.join(' ')} failed: ${String(stderr)}`);
  return String(stderr);
}

/** The median milliseconds of each job. The jobs take turns, so a busy moment on the machine hits them alike. */
export function timeJobs<const Jobs extends readonly (() => unknown)[]>(
  jobs: Jobs,
  rounds: number,
): { [Index in keyof Jobs]: number } {
  const times = jobs.map((): number[] => []);
  for (let round = 0; round < rounds; round++) {
    jobs.forEach((job, index) => {
      const start = performance.now();
      job();
      times[index]?.push(performance.now() - start);
    });
  }
  return times.map(median) as { [Index in keyof Jobs]: number };
}

/** The median milliseconds of each whole process. */
export function timeCommands<const Commands extends readonly CommandLine[]>(
  commands: Commands,
  rounds: number,
  cwd?: string,
): { [Index in keyof Commands]: number } {
  const jobs = commands.map((command) => (): string => execute(command, cwd));
  return timeJobs(jobs, rounds) as { [Index in keyof Commands]: number };
}

/** The peak resident memory of a command in megabytes, as GNU time reports it. */
export function peakMegabytes(command: CommandLine, cwd?: string): number {
  const time = findProgram('time');
  if (!time) throw new Error('measuring memory needs GNU time on the PATH');
  return Number(/peak (\d+)\s*$/.exec(execute([time, '--format=peak %M', ...command], cwd))?.[1]) / 1024;
}

export function milliseconds(time: number): string {
  return `${time < 20 ? time.toFixed(1) : Math.round(time)} ms`;
}

/** A row that says how many times as fast as a peer we are. */
export function speedRow(work: string, ours: number, peer: number, peerName = 'GNU'): Row {
  return {
    work,
    ours: milliseconds(ours),
    peer: `${peerName} ${milliseconds(peer)}`,
    result: `${(peer / ours).toFixed(1)} times as fast`,
  };
}

/** A row for a command that may take GNU's time plus twice that of an empty Node. */
export function allowanceRow(work: string, line: (maker: Maker) => CommandLine, cwd?: string): Row {
  const [ourTime, gnuTime, nodeTime] = timeCommands([line('msgkit'), line('gnu'), EMPTY_NODE], 9, cwd);
  return {
    work,
    ours: milliseconds(ourTime),
    peer: `GNU ${milliseconds(gnuTime)}, empty Node ${milliseconds(nodeTime)}`,
    result: `${(ourTime / (gnuTime + 2 * nodeTime)).toFixed(2)} of GNU + 2 × Node`,
  };
}

export function memoryRow(work: string, megabytes: number): Row {
  return { work, ours: `${Math.round(megabytes)} MB`, peer: '', result: 'peak memory' };
}
