export { command as msgmerge } from './msgmerge.js';
