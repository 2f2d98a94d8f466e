import { differenceFromGnu, hasGnu } from '#testing';
import { describe, expect, it } from 'vitest';
import { extractFrom, findingsOf, keysOf } from './helpers.js';

const ENTRY = String.raw`# About the file
[Desktop Entry]
# About the type
Type=Application
# Cut off by a blank line

#  TRANSLATORS: one
#two
Name = Garden\sbed\n\\ \q
Name[de]=Beet
Icon=garden
no pair
Keywords=bed;se\;ed;
Comment=Größe in %s
`;

describe('desktop files', () => {
  it('give the untranslated values of the standard keys, with escapes read', () => {
    expect(keysOf('desktop.in', ENTRY)).toEqual(['Garden bed\n\\ q', 'bed;se\\;ed;', 'Größe in %s']);
  });

  it('take keywords for keys', () => {
    expect(keysOf('desktop', ENTRY, { defaultKeywords: false, keywords: ['Icon'] })).toEqual(['garden']);
  });

  it('refer to the line below a value, as GNU does, unless the file ends there', () => {
    const { messages } = extractFrom('desktop', '[A]\r\nName=a\r\nComment=b');
    expect(messages.map(({ references }) => references[0].line)).toEqual([3, 3]);
  });

  it('get a warning for a line that breaks the format', () => {
    expect(findingsOf('desktop', ENTRY)).toEqual(['12 warning invalid-desktop-line']);
  });

  it
    .skipIf(!hasGnu)
    .each(['--add-comments', '--add-comments=TRANSLATORS', '--extract-all', '--keyword=Icon'])(
    "give GNU's template with %s",
    (option) => {
      const normalize = (output) => output.replace(/POT-Creation-Date: .*/, '');
      const files = { 'a.desktop.in': ENTRY };
      expect(
        differenceFromGnu({ command: 'xgettext', args: [option, 'a.desktop.in'], files, normalize }),
      ).toBeUndefined();
    },
  );
});
