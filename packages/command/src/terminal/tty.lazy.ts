// Loading Node's tty module takes milliseconds, which a run in a pipeline should not pay.
export { isatty } from 'node:tty';
