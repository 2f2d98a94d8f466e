// Writes the API reference and the option list of each command's page. Usage: npm run docs
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../workspace.js';
import { generatedPages } from './pages.js';

for (const [path, text] of generatedPages()) writeFileSync(join(ROOT, path), text());
