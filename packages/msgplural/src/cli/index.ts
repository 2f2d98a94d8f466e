export { command as msgplural } from './msgplural.js';
