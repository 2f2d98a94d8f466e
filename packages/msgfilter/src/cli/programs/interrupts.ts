export const INTERRUPTS: readonly NodeJS.Signals[] = ['SIGINT', 'SIGTERM', 'SIGHUP'];

/** Tidies up if a signal ends this process, which then dies of it as usual. Returns a way to tidy up and stop watching. */
export function tidyOnInterrupt(tidy: () => void): (signal?: NodeJS.Signals) => void {
  const finish = (signal?: NodeJS.Signals): void => {
    tidy();
    for (const name of INTERRUPTS) process.off(name, finish);
    if (signal) process.kill(process.pid, signal);
  };
  for (const name of INTERRUPTS) process.on(name, finish);
  return finish;
}
