// Other programs load what we compile.
import { describe, expect, it } from 'vitest';
import { findProgram, inFolder, launcher, poHeader, runIn, type Files } from '#testing';

const POLISH = `${poHeader('Plural-Forms: nplurals=3; plural=n==1 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2;')}
msgid "Close"
msgstr "Zamknąć"

msgctxt "near"
msgid "Close"
msgstr "Blisko"

msgid "file"
msgid_plural "files"
msgstr[0] "plik"
msgstr[1] "pliki"
msgstr[2] "plików"
`;
const ANSWERS = 'Zamknąć Blisko plik pliki plików';
/** The JVM's optimizing compiler would only slow such short runs down. */
const env = { LANGUAGE: 'pl', JAVA_TOOL_OPTIONS: '-XX:TieredStopAtLevel=1 -XX:+UseSerialGC' };

/** Runs msgfmt and then each step, and returns what the last one prints. */
function afterCompiling(words: string, files: Files, ...steps: [string, ...string[]][]) {
  return inFolder(files, (folder) => {
    const lines: [string, ...string[]][] = [
      [...launcher('msgkit', 'msgfmt'), ...words.split(' '), 'pl.po'],
      ...steps,
    ];
    const outcomes = lines.map((line) => runIn(folder, line, { env }));
    expect(outcomes.filter(({ status }) => status !== 0).map(({ stderr }) => stderr)).toEqual([]);
    return String(outcomes.at(-1)?.stdout).trim();
  });
}

it.skipIf(!findProgram('gcc') || process.platform !== 'linux')("glibc's gettext reads an MO file", () => {
  const program = `#include <libintl.h>
    #include <locale.h>
    #include <stdio.h>
    #define FILES(n) ngettext("file", "files", n)
    int main(void) {
      setlocale(LC_ALL, "C.UTF-8"); bindtextdomain("t", "."); textdomain("t");
      printf("%s %s %s %s %s", gettext("Close"), gettext("near\\004Close"), FILES(1), FILES(22), FILES(12));
    }`;
  const files = { 'pl.po': POLISH, 't.c': program, 'pl/LC_MESSAGES/t.mo': '' };
  expect(afterCompiling('-c -o pl/LC_MESSAGES/t.mo', files, ['gcc', 't.c'], ['./a.out'])).toBe(ANSWERS);
});

it.skipIf(!findProgram('python3')).each([
  ['a clean file', POLISH],
  ['UTF-8 declared as ASCII', POLISH.replace('UTF-8', 'ASCII')],
  [
    'UTF-16 with the placeholder charset',
    Buffer.from(`\ufeff${POLISH.replace('UTF-8', 'CHARSET')}`, 'utf16le'),
  ],
])("Python's gettext reads the MO file of %s", (_, text) => {
  const program = `import gettext
t = gettext.GNUTranslations(open('t.mo', 'rb'))
print(t.gettext('Close'), t.pgettext('near', 'Close'), *(t.ngettext('file', 'files', n) for n in (1, 22, 12)))`;
  expect(afterCompiling('-o t.mo', { 'pl.po': text }, ['python3', '-c', program])).toBe(ANSWERS);
});

it.skipIf(!findProgram('tclsh'))('tclsh reads a msgcat file, and runs nothing in it', () => {
  const files = {
    'pl.po': `${poHeader()}msgid "Close"\nmsgstr "Zamknąć [exit 3] $x \\" {"\n`,
    't.tcl': 'package require msgcat; msgcat::mclocale pl; msgcat::mcload .; puts [msgcat::mc Close]',
  };
  expect(afterCompiling('--tcl -l pl -d .', files, ['tclsh', 't.tcl'])).toBe('Zamknąć [exit 3] $x " {');
});

describe.skipIf(!findProgram('javac'))('a JVM', () => {
  const program = `import java.util.*;
    public class Main {
      public static void main(String[] args) throws Exception {
        ResourceBundle b = ResourceBundle.getBundle("app.Texts", Locale.forLanguageTag("pl"));
        String[] forms = (String[]) b.getClass().getMethod("lookup", String.class).invoke(b, "file");
        String line = b.getString("Close") + " " + b.getString("near\\u0004Close");
        for (long n : new long[] {1, 22, 12})
          line += " " + forms[((Long) b.getClass().getMethod("pluralEval", long.class).invoke(b, n)).intValue()];
        for (String key : b.keySet()) b.getString(key);
        System.out.print(line + " " + b.keySet().size() + " " + b.containsKey("absent"));
      }
    }`;

  it.each([
    ['--java2', 1200],
    ['--java', 17_000],
  ])('reads the classes of %s with %i more messages', { timeout: 120_000 }, (option, count) => {
    const filler = Array.from(
      { length: count },
      (_, index) => `msgid "k${index * 7919}"\nmsgstr "v${index}"\n`,
    ).join('');
    const files = { 'pl.po': POLISH + filler, 'Main.java': program };
    expect(
      afterCompiling(`${option} -r app.Texts -l pl -d .`, files, ['java', '-cp', '.', 'Main.java']),
    ).toBe(`${ANSWERS} ${count + 4} false`);
  });
});
