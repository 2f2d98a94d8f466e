import { visible } from './visible.js';

/** A run that ends sooner than this, in milliseconds, shows no progress. */
const DELAY = 2000;
const REDRAW_INTERVAL = 100;
const BAR_WIDTH = 20;

const ERASE_LINE = '\r\x1b[K';
// A line that wrapped in a narrow window could not be erased.
const WRAP_OFF = '\x1b[?7l';
const WRAP_ON = '\x1b[?7h';

/** One line that is redrawn in place. It needs no timer, so synchronous code can drive it. */
export class ProgressLine {
  readonly #write: (text: string) => void;
  readonly #elapsed: () => number;
  #nextDraw = DELAY;
  #shown = false;

  /** `elapsed` gives the milliseconds since the run began. */
  constructor(write: (text: string) => void, elapsed: () => number) {
    this.#write = write;
    this.#elapsed = elapsed;
  }

  update(label: string, done: number, total: number): void {
    if (done >= total) return this.clear();
    const now = this.#elapsed();
    if (now < this.#nextDraw) return;
    this.#nextDraw = now + REDRAW_INTERVAL;
    this.#shown = true;
    const bar = '#'.repeat(Math.floor((BAR_WIDTH * done) / total)).padEnd(BAR_WIDTH, '-');
    const text = `${visible(label).replace(/\s/g, ' ')} [${bar}] ${done}/${total}`;
    this.#write(`${ERASE_LINE}${WRAP_OFF}${text}${WRAP_ON}`);
  }

  clear(): void {
    if (this.#shown) this.#write(ERASE_LINE);
    this.#shown = false;
  }
}
