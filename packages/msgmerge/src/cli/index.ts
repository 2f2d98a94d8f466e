export { command as msgcmp } from './msgcmp.js';
export { command as msginit } from './msginit.js';
export { command as msgmerge } from './msgmerge.js';
