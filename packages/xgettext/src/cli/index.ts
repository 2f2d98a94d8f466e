export { command as xgettext } from './xgettext.js';
