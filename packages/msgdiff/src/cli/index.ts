export { command as msgdiff } from './msgdiff.js';
