import type { Targets } from '../target.js';
import { CATALOG_TARGETS } from './catalogs.js';
import { EXPRESSION_TARGETS } from './expressions.js';
import { SOURCE_TARGETS } from './sources.js';
import { TEMPLATE_TARGETS } from './templates.js';

export const TARGETS: Targets = {
  ...CATALOG_TARGETS,
  ...EXPRESSION_TARGETS,
  ...SOURCE_TARGETS,
  ...TEMPLATE_TARGETS,
};
