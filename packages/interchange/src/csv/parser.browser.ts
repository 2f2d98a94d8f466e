// This build of csv-parse brings its own `Buffer`.
export { parse } from 'csv-parse/browser/esm/sync';
