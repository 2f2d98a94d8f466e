import { createMessage } from '@msgkit/catalog-core';
import { printPo } from '@msgkit/po';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { hasGnu, runGnu } from '#testing';
import { deriveDialect } from '../src/dialects/derive.lazy.js';
import { DIALECT_NAMES } from '../src/dialects/names.js';
import { convert, convertAll } from './helpers.js';

// prettier-ignore
const PROTECTED = {
  directives: ['%s', '%-5.2ld', '%1$s', '%(color)s', '%(größe)d', '%(боја)s', '%<PRIu64>', '%<color>s', '%%(color)', '%Y-%m-%d'],
  placeholders: [
    '{color}', '{größe}', '{боја}', '{软件}', '{color:>10}', '{0.color}', '{{ color }}', '{% color %}', '${color}', '$color',
    '$(color)', '%{color}', '#{color}', '%COLOR%', '%color%', '@COLOR@', ':color', '__color__', '[[color]]', '{$color}',
  ],
  markup: [
    '<center>', '</color>', '<span color="gray" title=\'größe\'>', '<a href="/боја" title="软件 > color">', '<font color=gray>',
    '<xliff:g id="color"/>', '<!-- color -->', '<code>color größe</code>', '[color=gray]', '[/color]', '\\color',
  ],
  entities: ['&color;', '&szlig;', '&#xdf;'],
  addresses: [
    'https://example.org/color?gray=größe#боја', 'www.color.org/center', 'mailto:color@example.org', 'color@größe.example',
    'https://example.org/软件',
  ],
  paths: [
    '/usr/share/color', '~/color', './größe', '../боја', '/home/软件', 'C:\\color\\größe', 'color/gray/center', 'src/color',
    'colors/', 'color.txt', 'color.c', 'größe.txt', 'боја.txt', 'theme/color.css', '*.color', '.color', '$HOME/color', '%s/color',
  ],
  options: ['--color', '--color=gray', '--no-color', '--[no-]color', '--color[=gray', '-color', '--größe', '--боја'],
  code: [
    '`color`', '`set color größe боја 软件`', "`echo 'a' color`", '``color``', '```\ncolor\n```', ':func:`color`', "`color'",
    'color()', 'color(5)', 'color.ui', 'Color::gray', 'my_color_name', 'TEXT_COLOR', 'color=gray',
  ],
};

const PROSE = ['color', 'Größe', '„so“', 'Љубав', '软件', '軟體', 'C_enter', 'and'];

describe('a dialect leaves alone', () => {
  it.each(Object.entries(PROTECTED))('%s', (_, samples) => {
    const texts = samples.map((sample) => `a ${sample} a`);
    const bodies = convertAll('pseudo', texts).map((text) => text?.replace(/^\[|[ ·]+\]$/g, ''));
    expect(bodies).toEqual(samples.map((sample) => `á ${sample} á`));
    for (const dialect of ['de-CH', 'en-GB', 'sr-Latn']) expect(convertAll(dialect, texts)).toEqual(texts);
  });

  it('a directive that only its flag reveals', () => {
    expect(convert('pseudo', '~A % d a', 'lisp-format')).toMatch(/^\[~A % ď á /);
    expect(convert('pseudo', '~A % d a', 'c-format')).toMatch(/^\[~A % d á /);
    expect(convert('en-GB', '%scolor', 'c-format')).toBe('%scolour');
  });

  it('the syntax of an ICU message, but not its prose', () => {
    expect(convert('en-GB', '{color, select, gray {a gray {color}} other {color}}')).toBe(
      '{color, select, gray {a grey {color}} other {colour}}',
    );
  });

  it('the target of a Markdown link, but not its text', () => {
    expect(convert('en-GB', '[color](color)')).toBe('[colour](color)');
  });

  it('the character that it uses as a mask', () => {
    expect(convert('en-GB', '\ufdd0 color %s \ufdd0')).toBe('\ufdd0 colour %s \ufdd0');
  });

  it.each(['<a b ', '`', '{a ', 'a/', 'a.', 'a-', 'a_', '„', '%(', '[a]', 'a'])(
    'a long run of %j, in good time',
    (unit) => {
      expect(convert('pseudo', unit.repeat(3000))?.length).toBeGreaterThan(unit.length * 3000);
    },
  );
});

describe.each(DIALECT_NAMES)('%s', (name) => {
  const tokens = fc.array(
    fc.tuple(fc.constantFrom(...PROSE), fc.constantFrom(...Object.values(PROTECTED).flat())),
    {
      minLength: 1,
      maxLength: 5,
    },
  );

  it('brings directives and markup through unchanged and in order', () => {
    // Building a Chinese dictionary is slow, so each run of the property is a whole catalog.
    const property = fc.property(fc.array(tokens, { minLength: 300, maxLength: 300 }), (cases) => {
      const results = convertAll(
        name,
        cases.map((pairs) => pairs.flat().join(' ')),
      );
      cases.forEach((pairs, index) => {
        let rest = results[index] ?? '';
        for (const [, token] of pairs) {
          expect(rest).toContain(` ${token}`);
          rest = rest.slice(rest.indexOf(` ${token}`) + token.length + 1);
        }
      });
    });
    fc.assert(property, { numRuns: 1, endOnFailure: true });
  });

  it.skipIf(!hasGnu)('passes msgfmt -c where its input does', () => {
    const directives = {
      c: ['%s', '% d', '%%', '%5.2f'],
      python: ['%(color)s', '%(größe)d'],
      'python-brace': ['{color}', '{{', '{0.gray}'],
      sh: ['$color', '${gray}'],
      qt: ['%1', '%L2'],
      lisp: ['~A', '~:[color~;gray~]', '~%'],
      java: ['{0,number}', "''"],
    };
    const messages = Object.entries(directives).flatMap(([format, samples]) => {
      const word = fc.constantFrom(...samples, ...PROSE, ' ', '\n');
      return fc
        .sample(fc.array(word, { minLength: 1, maxLength: 6 }), { numRuns: 60, seed: 1 })
        .map((words, index) => {
          const text = words.join('');
          const plural = index % 3 === 0 ? { msgidPlural: text, msgstr: [text, text] } : { msgstr: [text] };
          return createMessage({
            msgctxt: format + index,
            msgid: text,
            flags: [`${format}-format`],
            ...plural,
          });
        });
    });
    const header = createMessage({ msgid: '', msgstr: ['Plural-Forms: nplurals=2; plural=n != 1;\n'] });
    const { catalog } = deriveDialect({ messages: [header, ...messages] }, name);
    const { status, stderr } = runGnu('msgfmt', ['-c', '-o', 'out.mo', '-'], { stdin: printPo(catalog) });
    expect(status, stderr).toBe(0);
  });
});
