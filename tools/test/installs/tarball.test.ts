// The root tarball, unpacked outside the checkout. Its dependencies are links, so no registry is needed.
import { existsSync, mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { createFolder, hasChromium, headlessChromium, ROOT } from '#testing';
import { build } from 'esbuild';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { execute, pack, runPublint } from '../../install/tools.js';
import { setUpProject, tryCommands, tryLibrary, tryTypes } from '../../install/trials.js';
import { commandsOf, packageNames, readManifest } from '../../workspace.js';

const folder = createFolder();
const installed = join(folder, 'node_modules/msgkit');
let tarball;

beforeAll(() => {
  setUpProject(folder);
  [tarball] = pack([ROOT], folder);
  mkdirSync(installed, { recursive: true });
  execute(installed, ['tar', '-xzf', tarball, '--strip-components=1']);
  for (const name of Object.keys(readManifest(installed).dependencies)) {
    mkdirSync(dirname(join(folder, 'node_modules', name)), { recursive: true });
    symlinkSync(join(ROOT, 'node_modules', name), join(folder, 'node_modules', name));
  }
});
afterAll(() => rmSync(folder, { recursive: true, force: true, maxRetries: 10 }));

describe('the packed msgkit', () => {
  it.each(['LICENSE', 'README.md', 'dist/assets/msgkit-doc.el'])('holds %s', (path) => {
    expect(existsSync(join(installed, path))).toBe(true);
  });

  it.each(packageNames().filter((name) => commandsOf(name).length > 0))('runs the commands of %s', (name) => {
    const launch = (command) => [process.execPath, join(installed, readManifest(installed).bin[command])];
    expect(() => tryCommands(folder, launch, name)).not.toThrow();
  });

  it('merges through import and through require', () => {
    expect(() => tryLibrary(folder, 'msgkit', 'msgkit')).not.toThrow();
  });

  it.each(['import', 'require'])('loads a third-party package only when it is used, after %s', (load) => {
    const script = `const thirdParty = () => Object.keys(require.cache).filter((path) => !path.includes('node_modules/msgkit'));
      Promise.resolve(${load}('msgkit')).then(({ extract }) => {
        const before = thirdParty();
        extract([{ name: 'page.ts', content: 'gettext("Size")' }]);
        console.log(JSON.stringify([before, thirdParty()]));
      });`;
    expect(JSON.parse(execute(folder, [process.execPath, '-e', script]))).toEqual([
      [],
      [expect.stringContaining('@babel/parser')],
    ]);
  });

  it('has types under node16 and bundler resolution', () => {
    const consumer = `import { merge, parsePo, printPo, type Catalog } from 'msgkit';
      import { createTranslator, type Translator } from 'msgkit/runtime';
      const catalog: Catalog = merge(parsePo(''), parsePo('')).catalog;
      export const bytes: Uint8Array = printPo(catalog);
      export const translator: Translator = createTranslator({});
      // @ts-expect-error: were the types lost on the way, this would pass.
      merge(catalog, catalog.messages[0]?.msgid);`;
    expect(() => tryTypes(folder, consumer)).not.toThrow();
  });

  it('satisfies publint', () => {
    expect(() => runPublint(tarball)).not.toThrow();
  });
});

describe('the packed library, bundled for a browser with no shims', () => {
  const sample = (path) => JSON.stringify(readFileSync(join(ROOT, 'test-data/sample', path), 'utf8'));
  const bundle = (contents) =>
    build({
      stdin: { contents, resolveDir: folder },
      bundle: true,
      platform: 'browser',
      write: false,
      metafile: true,
    });

  it('leaves the JavaScript parser and the dictionaries out of a page that only merges', async () => {
    const { metafile } = await bundle(`export { compileMo, merge, parsePo } from 'msgkit';`);
    const inputs = Object.keys(Object.values(metafile.outputs)[0].inputs);
    expect(inputs).toContainEqual(expect.stringContaining('index.browser.js'));
    expect(inputs.filter((path) => /babel|opencc/.test(path))).toEqual([]);
  });

  it.skipIf(!hasChromium)('parses, merges, compiles and converts in Chromium', async () => {
    const { outputFiles } = await bundle(`import * as msgkit from 'msgkit';
      const { catalog, stats } = msgkit.merge(msgkit.parsePo(${sample('po/de.po')}), msgkit.parsePo(${sample('po/garden.pot')}));
      const size = ({ messages }) => messages.find(({ msgid }) => msgid === 'Size').msgstr;
      const csv = msgkit.writeCatalogAs('csv', catalog).bytes;
      document.body.textContent = JSON.stringify({
        fuzzied: stats.fuzzied,
        mo: size(msgkit.parseMo(msgkit.compileMo(catalog))),
        csv: size(msgkit.readCatalogAs('csv', csv).catalog),
        extracted: msgkit.extract([{ name: 'page.ts', content: 'gettext("Size")' }]).stats.messages,
      });`);
    writeFileSync(join(folder, 'bundle.js'), outputFiles[0].contents);
    const page = join(folder, 'page.html');
    const showErrors =
      '<script>onerror = (text) => (document.body.textContent = JSON.stringify(text))</script>';
    writeFileSync(page, `<meta charset="utf-8"><body>${showErrors}<script src="bundle.js"></script></body>`);
    const chromium = headlessChromium(join(folder, 'profile'));
    const dom = execute(folder, [...chromium, '--dump-dom', pathToFileURL(page).href]);
    expect(JSON.parse(/<body>(.*)<\/body>/s.exec(dom)[1])).toEqual({
      fuzzied: 1,
      mo: ['Größe'],
      csv: ['Größe'],
      extracted: 1,
    });
  });
});
