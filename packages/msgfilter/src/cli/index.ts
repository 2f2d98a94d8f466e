export { command as msgattrib } from './msgattrib.js';
export { command as msgexec } from './msgexec.js';
export { command as msgfilter } from './msgfilter.js';
export { command as msggrep } from './msggrep.js';
export { command as recodeSrLatin } from './recode-sr-latin.js';
