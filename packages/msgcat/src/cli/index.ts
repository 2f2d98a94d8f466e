export { command as msgcat } from './msgcat.js';
export { command as msgcomm } from './msgcomm.js';
export { command as msgconv } from './msgconv.js';
export { command as msgen } from './msgen.js';
export { command as msguniq } from './msguniq.js';
