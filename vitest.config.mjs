import { join } from 'node:path';

const inRepository = (path) => join(import.meta.dirname, path);

export default {
  resolve: {
    alias: [
      { find: '#testing', replacement: inRepository('tools/testing/index.ts') },
      { find: /^@msgkit\/([\w-]+)\/cli$/, replacement: inRepository('packages/$1/src/cli/index.ts') },
      { find: /^@msgkit\/([\w-]+)$/, replacement: inRepository('packages/$1/src/index.ts') },
    ],
  },
  test: {
    include: ['packages/*/test/**/*.test.ts', 'tools/test/**/*.test.ts'],
    setupFiles: ['tools/testing/setup.ts'],
    // The product keeps no global state, and loading it once per worker halves the run.
    isolate: false,
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
};
