const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/**
 * From now on a signal waits for the next turn of the event loop, and then for `finish`, before it ends the process
 * as usual. Node runs no handler in the middle of synchronous code, so a write is never cut off halfway.
 */
export function deferSignals(finish: () => Promise<unknown> = (): Promise<void> => Promise.resolve()): void {
  const die = (signal: NodeJS.Signals): void => {
    void finish().finally(() => {
      process.off(signal, die);
      process.kill(process.pid, signal);
    });
  };
  for (const signal of SIGNALS) process.on(signal, die);
  // A waiting signal does not keep the process alive, so it would be lost without one more turn.
  process.once('beforeExit', () => setImmediate(() => {}));
}
