import { canRunAsUser, runWithMode } from '#testing';
import { describe, expect, it } from 'vitest';
import { createMessage, measureCoverage, parsePo } from '../src/index.js';
import { BROKEN, catalog, entry, msgkit } from './project.js';

const german = catalog(
  'de',
  entry('Open the gate', 'Tor auf'),
  entry('Sow - now', 'Säen', '#, fuzzy\n'),
  entry('Quit'),
);
const project = {
  'l/de/app.po': german,
  'l/de/js.po': catalog('de', entry('Zoom in', 'Größer')),
  'l/fr/app.po': catalog('fr', entry('Quit', 'Quitter')),
};

describe('measureCoverage', () => {
  it('counts live messages, and the words of their sources', () => {
    expect(measureCoverage(parsePo(`${german}\n#~ msgid "Old"\n#~ msgstr "Alt"\n`))).toEqual({
      messages: { translated: 1, fuzzy: 1, untranslated: 1, total: 3, percent: 33.3 },
      words: { translated: 3, fuzzy: 2, untranslated: 1, total: 6, percent: 50 },
    });
  });

  it('never rounds up to 100', () => {
    const messages = Array.from({ length: 5000 }, (_, n) =>
      createMessage({ msgid: `${n}`, msgstr: [n ? 'x' : ''] }),
    );
    expect(measureCoverage({ messages }).messages.percent).toBe(99.9);
  });
});

describe('msgkit stats', () => {
  it('draws a bar for each locale within 80 columns', () => {
    expect(msgkit('stats', project).stdout.split('\n')).toEqual([
      'Locale                                  Messages    Done  Fuzzy  Words    Done',
      'de      ███████████████▒▒▒▒▒▒▒········       2/4   50.0%      1    5/8   62.5%',
      'fr      ██████████████████████████████       1/1  100.0%      0    1/1  100.0%',
      'Total   ██████████████████▒▒▒▒▒▒······       3/5   60.0%      1    6/9   66.6%',
      '',
    ]);
  });

  it('gives JSON for the locales that can be read', () => {
    const { status, stdout } = msgkit('stats --json', { ...project, 'l/es/app.po': BROKEN });
    expect(status).toBe(1);
    expect(JSON.parse(stdout)).toMatchObject({
      locales: [
        { locale: 'de', messages: { percent: 50 }, catalogs: [{ domain: 'app' }, { domain: 'js' }] },
        { locale: 'fr' },
      ],
      total: { words: { total: 9 } },
    });
  });

  it.skipIf(!canRunAsUser)('names a catalog that it may not open, and counts the others', () => {
    const { status, stdout, stderr } = runWithMode(project, ['l/fr', 'a-x'], 'msgkit stats');
    expect(status).toBe(1);
    expect(stderr).toMatch(/^l\/fr\/app\.po: error: .*Permission denied/);
    expect(String(stdout)).toMatch(/^de .* 2\/4 /m);
  });

  it('fails below the minimum, and not at it', () => {
    expect(msgkit('stats --min=50', project).status).toBe(0);
    expect(msgkit('stats --min=50.1%', project)).toMatchObject({
      status: 1,
      stderr: 'msgkit stats: error: de is 50.0% translated, below 50.1% [below-minimum]\n',
    });
    expect(msgkit('stats --min=most', project).stderr).toContain('is not a percentage');
  });

  it("writes a page that loads nothing, in which a translator's name is only text", () => {
    const name = 'مترجم <script>alert(1)</script> <t@example.org>';
    const files = { ...project, 'l/ar/app.po': catalog('ar').replace('Automatically generated', name) };
    const page = msgkit('stats --html -o page.html', files).files['page.html'];
    expect(page).toContain('<bdi>مترجم &lt;script&gt;alert(1)&lt;/script&gt;</bdi>');
    expect(page).toContain('<title>2 translated, 1 fuzzy, 1 untranslated</title>');
    expect(page).not.toMatch(/<script|example\.org|src=|href=|url\(/);
  });
});
