import { describe, expect, it } from 'vitest';
import { poHeader, run } from '#testing';

const files = {
  'de.po': `${poHeader('Language: de')}msgid "Water the beds"\nmsgstr "Die Beete gießen"\n`,
  'fr.po': `${poHeader('Language: fr')}msgid "Water the beds"\nmsgstr "Arroser les parterres"\n`,
  'more.csv': 'source,target\nWater the roses,Die Rosen gießen\n',
};

function suggest(...words: string[]) {
  const { status, stdout, stderr } = run('msgkit', ['suggest', ...words], { files });
  return { status, stdout: String(stdout), stderr };
}

describe('msgkit suggest', () => {
  it('ranks the translations of several memories, with scores and word diffs', () => {
    expect(suggest('Water the beds:', '--memory', 'more.csv', 'de.po').stdout).toMatch(
      /^0\.99 {2}Die Beete gießen:\n +Water the beds\{\+:\+\}\n +de\.po:6, repaired\n\n0\.\d\d {2}Die Rosen gießen:\n +Water the \[-roses-\]\{\+beds:\+\}\n/,
    );
  });

  it('writes JSON for the chosen language', () => {
    expect(
      JSON.parse(suggest('--json', '-l', 'fr', 'Water the beds', '-m', 'de.po', '-m', 'fr.po').stdout),
    ).toEqual([
      {
        score: 1,
        translation: 'Arroser les parterres',
        repaired: false,
        source: 'Water the beds',
        diff: [{ kind: 'kept', text: 'Water the beds' }],
        origins: [{ file: 'fr.po', line: 6, translation: 'Arroser les parterres' }],
      },
    ]);
  });

  it('keeps to --limit and --min-score', () => {
    for (const option of ['--limit=1', '--min-score=0.9'])
      expect(
        JSON.parse(suggest('--json', option, 'Water the beds', '-m', 'de.po', 'more.csv').stdout),
      ).toHaveLength(1);
  });

  it('succeeds when it finds nothing', () => {
    expect(suggest('Quit', '-m', 'de.po')).toEqual({ status: 0, stdout: '', stderr: 'No suggestions.\n' });
  });

  it.each([
    [['Quit'], 'no memory given'],
    [['Open', 'file', '-m', 'de.po'], 'put a text of several words in quotes'],
    [['-m', 'de.po'], 'no text given'],
    [['Quit', '-m', 'de.po', 'fr.po'], 'several languages: de, fr'],
    [['Quit', '-m', 'de.po', '--limit=0'], 'invalid --limit argument'],
  ])('refuses %s', (words, message) => {
    expect(suggest(...words)).toMatchObject({ status: 1, stderr: expect.stringContaining(message) });
  });
});
