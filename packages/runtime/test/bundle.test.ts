import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { createFolder, hasChromium, headlessChromium, run, runIn } from '#testing';
import { compileJson, compileMo } from '@msgkit/mo';
import { parsePo } from '@msgkit/po';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { bundleRuntime } from '../../../tools/build/bundles.js';
import { POLISH, toPo } from './catalogs.js';

const PAGE_SCRIPT = `
  import { createTranslator, format } from './runtime.browser.js';
  const errors = [];
  const t = createTranslator({ path: '/locale/{locale}/{domain}', domain: 'app.mo', onError: (error) => errors.push(error.message) });
  const early = t.gettext('Open');
  for (const domain of ['app.mo', 'app.json', 'corrupt.mo', 'page', 'failing']) await t.ready(domain);
  const texts = [early, t.pgettext('menu', 'Open'), format('%2$s: %1$d', 5, t.dngettext('app.json', 'file', 'files', 5))];
  await fetch('/result', { method: 'POST', body: JSON.stringify({ texts, errors }) });`;

// The catalog goes the whole way: from the page's source to a template, and from there to a translation.
const template = run('xgettext', ['-o', '-', 'page.js'], { files: { 'page.js': PAGE_SCRIPT } }).stdout;
const translation = parsePo(
  run('msgmerge', ['pl.po', 'app.pot'], { files: { 'pl.po': toPo('pl', POLISH), 'app.pot': template } })
    .stdout,
);

const folder = createFolder({
  'page.js': PAGE_SCRIPT,
  'locale/pl/app.mo': compileMo(translation),
  'locale/pl/app.json': compileJson(translation),
  'locale/pl/corrupt.mo': compileMo(translation).subarray(0, 99),
});
beforeAll(() => bundleRuntime(join(folder, 'runtime')));
afterAll(() => rmSync(folder, { recursive: true, force: true, maxRetries: 10 }));

/** Serves the folder under a policy that forbids `eval`, and passes on what the page posts. */
function serve(onResult) {
  return createServer((request, response) => {
    const answer = (status, type, body) =>
      response
        .writeHead(status, { 'content-type': type, 'content-security-policy': "default-src 'self'" })
        .end(body);
    const { url } = request;
    if (url === '/result') void text(request).then(onResult);
    else if (url.endsWith('/page'))
      answer(200, 'text/html', '<script type="module" src="/page.js"></script>');
    else if (url === '/locale/pl/failing') answer(500, 'text/plain');
    else if (!existsSync(join(folder, url))) answer(404, 'text/plain');
    else
      answer(
        200,
        url.endsWith('.js') ? 'text/javascript' : 'application/octet-stream',
        readFileSync(join(folder, url)),
      );
  }).listen(0, '127.0.0.1');
}

function openInChromium(url) {
  const [chromium, ...words] = headlessChromium(join(folder, 'profile'));
  return spawn(chromium, [...words, '--accept-lang=pl-PL', url], { stdio: 'ignore', detached: true });
}

describe('the bundled runtime', () => {
  it.each(['runtime.js', 'runtime.cjs', 'runtime.browser.js'])('%s is under 5 kB gzipped', (name) => {
    expect(gzipSync(readFileSync(join(folder, name))).length).toBeLessThan(5000);
  });

  it('works in Node with code generation switched off', () => {
    const script = `const t = require('./runtime.cjs').createTranslator({ path: 'locale/{locale}/{domain}.mo', domain: 'app' });
      console.log(t.ngettext('file', 'files', 22));`;
    const { stdout } = runIn(
      folder,
      [process.execPath, '--disallow-code-generation-from-strings', '-e', script],
      { env: { LANGUAGE: 'pl' } },
    );
    expect(stdout.toString()).toBe('pliki\n');
  });

  it.skipIf(!hasChromium)("works in a browser, in the user's language", async ({ onTestFinished }) => {
    let server;
    const result = new Promise((resolve) => (server = serve(resolve)));
    await once(server, 'listening');
    const browser = openInChromium(`http://127.0.0.1:${server.address().port}/page`);
    const exit = once(browser, 'exit');
    onTestFinished(async () => {
      // The whole process group, since Chromium's children would go on writing to the profile.
      process.kill(-Number(browser.pid), 'SIGKILL');
      await exit;
      server.close().closeAllConnections();
    });
    expect(JSON.parse(await result)).toEqual({
      texts: ['Open', 'Otwórz', 'plików: 5'],
      errors: [
        'cannot load the catalog pl/corrupt.mo: the file is truncated, or points outside itself',
        'cannot load the catalog pl/failing: HTTP status 500',
      ],
    });
  });
});
