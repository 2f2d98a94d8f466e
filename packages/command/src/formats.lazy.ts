export { printProperties, printStrings, readCatalogAs } from '@msgkit/interchange';
