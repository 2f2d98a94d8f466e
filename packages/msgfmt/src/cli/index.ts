export { command as msgfmt } from './msgfmt.js';
export { command as msgunfmt } from './msgunfmt.js';
