export { command as msgfmt } from './msgfmt.js';
