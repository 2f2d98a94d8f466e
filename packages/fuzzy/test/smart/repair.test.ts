import { describe, expect, it } from 'vitest';
import { entry, repaired, suggest } from './helpers.js';

type Rule = [name: string, from: string, to: string, translation: string, expected: string, locale?: string];

function rules(title: string, cases: Rule[]) {
  describe(title, () => {
    it.each(cases)('%s', (...[, from, to, translation, expected, locale]) => {
      expect(repaired(from, to, translation, locale)).toBe(expected);
    });
  });
}

// prettier-ignore
rules('the ending', [
  ['adds a colon', 'Bed name', 'Bed name:', 'Beetname', 'Beetname:'],
  ['adds an ellipsis', 'Print', 'Print...', 'Drucken', 'Drucken...'],
  ['turns three dots into an ellipsis', 'Print...', 'Print…', 'Drucken...', 'Drucken…'],
  ['drops a full stop', 'No seeds left.', 'No seeds left', 'Keine Samen mehr.', 'Keine Samen mehr'],
  ['drops a French colon with its space', 'Name:', 'Name', 'Nom\u00a0:', 'Nom'],
  ['puts a no-break space before a French colon', 'Name', 'Name:', 'Nom', 'Nom\u00a0:', 'fr_FR'],
  ['puts none before a Canadian question mark', 'Quit', 'Quit?', 'Quitter', 'Quitter?', 'fr_CA'],
  ["keeps the translator's kind of space", 'Quit!', 'Quit?', 'Quitter\u202f!', 'Quitter\u202f?', 'fr'],
  ['is full-width in Chinese', 'Name', 'Name:', '名称', '名称：', 'zh_CN'],
  ['is full-width in Japanese without a language', 'Saved', 'Saved.', '保存しました', '保存しました。'],
  ['is a danda in Hindi', 'Saved', 'Saved.', 'सहेजा गया', 'सहेजा गया।', 'hi'],
  ['is mirrored in Arabic', 'Quit', 'Quit?', 'خروج', 'خروج؟', 'ar'],
  ['opens a Spanish question', 'Delete the bed', 'Delete the bed?', 'Borrar el bancal', '¿Borrar el bancal?', 'es'],
  ['takes the opening mark with it', 'Delete the bed?', 'Delete the bed', '¿Borrar el bancal?', 'Borrar el bancal', 'es'],
  ['is not doubled', 'No seeds', 'No seeds.', 'Keine Samen.', 'Keine Samen.'],
  ['is not the semicolon of an entity', 'Next &gt;', 'Next &gt;:', 'Weiter &gt;', 'Weiter &gt;:'],
]);

// prettier-ignore
rules('white space', [
  ['adds a trailing newline', 'Done', 'Done\n', 'Fertig', 'Fertig\n'],
  ['drops a trailing newline', 'Done.\n', 'Done.', 'Fertig.\n', 'Fertig.'],
  ['adds a leading newline', 'Options:', '\nOptions:', 'Optionen:', '\nOptionen:'],
  ['puts the ending before the newline', 'Done\n', 'Done.\n', 'Fertig\n', 'Fertig.\n'],
  ['realigns a column of help', ' -a  water all beds', ' -a     water all beds', ' -a  alle Beete gießen', ' -a     alle Beete gießen'],
  ['leaves the line breaks of prose', 'Water all\nthe beds', 'Water all the beds', 'Alle Beete\ngießen', 'Alle Beete\ngießen'],
]);

// prettier-ignore
rules('letter case', [
  ['adds a first capital', 'invalid name', 'Invalid name', 'недопустимое имя', 'Недопустимое имя'],
  ['drops a first capital', 'Invalid name', 'invalid name', 'Nom incorrect', 'nom incorrect', 'fr'],
  ['leaves what may be a German noun', 'File not found', 'file not found', 'Datei nicht gefunden', 'Datei nicht gefunden', 'de'],
  ['leaves an abbreviation', 'Bad address', 'bad address', 'URL incorrecte', 'URL incorrecte'],
  ['dots the Turkish capital I', 'cancel', 'Cancel', 'iptal', 'İptal', 'tr'],
]);

// prettier-ignore
rules('quotes', [
  ['change where they were copied', "Cannot sow '%s'", 'Cannot sow “%s”', "Kan '%s' niet zaaien", 'Kan “%s” niet zaaien'],
  ["stay where they are the translator's own", "Cannot sow '%s'", 'Cannot sow "%s"', 'Kann »%s« nicht säen', 'Kann »%s« nicht säen', 'de'],
  ["come in the language's style", 'Cannot sow %s', 'Cannot sow "%s"', 'Kann %s nicht säen', 'Kann „%s“ nicht säen', 'de'],
  ['are not doubled', 'Cannot sow %s', "Cannot sow '%s'", 'Kann „%s“ nicht säen', 'Kann „%s“ nicht säen', 'de'],
  ['go with their French spaces', 'Cannot sow "%s" here', 'Cannot sow %s here', 'Impossible de semer « %s » ici', 'Impossible de semer %s ici', 'fr'],
  ['are not apostrophes', "Can't open '%s'", 'Can\'t open "%s"', "Impossibile l'apertura di '%s'", 'Impossibile l\'apertura di "%s"'],
]);

// prettier-ignore
rules('placeholders', [
  ['are retyped', '%d seeds in %s', '%lu seeds in %s', '%d Samen in %s', '%lu Samen in %s'],
  ['are renamed in any order', '%(a)s of %(b)s sown', '%(part)s of %(all)s sown', 'Von %(b)s sind %(a)s gesät', 'Von %(all)s sind %(part)s gesät'],
  ['change their syntax', 'Move %s to %s', 'Move {plant} to {bed}', '%s nach %s setzen', '{plant} nach {bed} setzen'],
  ["keep the translator's numbering", '%d seeds in %s', '%zu seeds in %s', 'In %2$s sind %1$d Samen', 'In %2$s sind %1$zu Samen'],
  ['get names by that numbering', 'Move %s to %s', 'Move {plant} to {bed}', 'Nach %2$s kommt %1$s', 'Nach {bed} kommt {plant}'],
  ['keep their names when they move', 'Sow {a} before {b}', 'Before {b} sow {a}', '{a} vor {b} säen', '{a} vor {b} säen'],
  ['are not retyped when they move', 'Bed %s has seeds: %d', 'Bed %d has seeds: %s', 'Beet %s hat Samen: %d', 'Beet %s hat Samen: %d'],
  ['come after a new colon', 'Cannot sow', 'Cannot sow: %s', 'Semis impossible', 'Semis impossible\u00a0: %s', 'fr'],
  ['go with their colon', 'Cannot sow here: %s', 'Cannot sow here', '无法在此播种：%s', '无法在此播种'],
  ['take the place of an option', '--deep needs a value', '%s needs a value', '--deep braucht einen Wert', '%s braucht einen Wert'],
]);

// prettier-ignore
rules('what is not translated', [
  ['a number changes', 'Wait 10 days', 'Wait 14 days', '10 Tage warten', '14 Tage warten'],
  ['a number changes between Chinese characters', 'Wait 10 days', 'Wait 14 days', '等待10天', '等待14天'],
  ['only the changed number changes', 'From 1 to 10 rows', 'From 1 to 12 rows', 'Höchstens 10, mindestens 1 Reihe', 'Höchstens 12, mindestens 1 Reihe'],
  ["a decimal keeps the translator's comma", 'Sow 1.5 cm deep', 'Sow 2.5 cm deep', '1,5 cm tief säen', '2,5 cm tief säen'],
  ['a path changes', 'Edit /etc/beds first', 'Edit /usr/share/plan first', 'Zuerst /etc/beds ändern', 'Zuerst /usr/share/plan ändern'],
  ['a version changes', 'Needs version 2.4 or later', 'Needs version 3.0.1 or later', 'Braucht mindestens Version 2.4', 'Braucht mindestens Version 3.0.1'],
  ['an option changes', 'Use --force to replant', 'Use --yes to replant', 'Mit --force neu pflanzen', 'Mit --yes neu pflanzen'],
  ['a URL changes', 'See http://example.org/a.', 'See https://example.com/help.', 'Siehe http://example.org/a.', 'Siehe https://example.com/help.'],
  ['an identifier changes', 'Set max_depth first', 'Set depth_limit first', 'Zuerst max_depth setzen', 'Zuerst depth_limit setzen'],
  ['a file name changes', 'Cannot read beds.ini', 'Cannot read garden.toml', 'Kann beds.ini nicht lesen', 'Kann garden.toml nicht lesen'],
  ['a quoted keyword changes', 'The mode must be "dry"', 'The mode must be "wet"', 'Der Modus muss „dry“ sein', 'Der Modus muss „wet“ sein'],
  ['a name changes', 'Open the plan in Gimp', 'Open the plan in Krita', 'Den Plan in Gimp öffnen', 'Den Plan in Krita öffnen'],
  ['a code comes first', 'The bed is full', 'G17: The bed is full', 'Das Beet ist voll', 'G17: Das Beet ist voll'],
  ['tags change', '<b>Frost</b> warning', '<i>Frost</i> warning', 'Warnung vor <b>Kälte</b>', 'Warnung vor <i>Kälte</i>'],
  ['tags go', '<b>Watering</b>', 'Watering', '<b>Gießen</b>', 'Gießen'],
  ['tags come', 'Watering', '<b>Watering</b>', 'Gießen', '<b>Gießen</b>'],
  ['half a pair of tags does not come', 'Water the beds now', '<b>Water</b> the beds now', 'Die Beete jetzt gießen', 'Die Beete jetzt gießen'],
  ['a usage line grows', 'sow [-v] <bed>', 'sow [-v | --verbose] [--deep] <bed>', 'sow [-v] <Beet>', 'sow [-v | --verbose] [--deep] <Beet>'],
  ['a changed word is left to the translator', 'Water the small beds every day', 'Water the large beds every day', 'Die kleinen Beete täglich gießen', 'Die kleinen Beete täglich gießen'],
]);

// prettier-ignore
rules('the accelerator', [
  ['comes on the same letter', 'Plant name', 'Plant _name', 'Der Name', 'Der _Name'],
  ['comes on the first letter if that one is missing', 'Quit', '&Quit', 'Beenden', '&Beenden'],
  ['goes', 'E&xit', 'Exit', '&Beenden', 'Beenden'],
  ["moves with the source's", '_Plant name', 'Plant _name', '_Pflanzenname', 'Pfla_nzenname'],
  ['stays where the translator chose it', '_Open plan', 'Open _plan', 'Plan ö_ffnen', 'Plan ö_ffnen'],
  ['changes its marker', '_Open', '&Open', 'Ö_ffnen', 'Ö&ffnen'],
  ['is appended in Japanese, before the colon', 'Width:', '_Width:', '幅:', '幅(_W):'],
  ['changes where it is appended', '_Save all', 'Save _all', 'すべて保存(_S)', 'すべて保存(_A)'],
  ['goes with its brackets', '_Save', 'Save', '保存(_S)', '保存'],
  ['stands before a new ellipsis', '_Save', '_Save...', '保存(_S)', '保存(_S)...'],
  ['is never put into a placeholder', '%s sown', '%s _sown', '%s gepflanzt', '%s _gepflanzt'],
]);

describe("the translators' habits", () => {
  it("come before the language's conventions", () => {
    expect(repaired('Name', 'Name:', '名前', 'ja', [entry('Size:', 'サイズ:')])).toBe('名前:');
    expect(repaired('Name', 'Name:', 'Nom', undefined, [entry('Size:', 'Taille :')])).toBe('Nom :');
  });

  it('give the quotes', () => {
    const others = [entry("Bed '%s' is full", 'Beet »%s« ist voll')];
    expect(repaired('Cannot sow %s', "Cannot sow '%s'", 'Kann %s nicht säen', 'de', others)).toBe(
      'Kann »%s« nicht säen',
    );
  });

  it('tell which German words are no nouns', () => {
    const others = [entry('The gardener cannot come', 'Der Gärtner kann nicht kommen')];
    expect(repaired('Cannot sow', 'cannot sow', 'Kann nicht säen', 'de', others)).toBe('kann nicht säen');
  });

  it('name the arguments of a usage line', () => {
    const others = [entry('harvest the crop in <row> now', 'jetzt in <Reihe> ernten')];
    expect(repaired('sow <bed>', 'sow <bed> [<row>]', 'sow <Beet>', 'de', others)).toBe(
      'sow <Beet> [<Reihe>]',
    );
  });

  it('give way to what the charset can hold', () => {
    const canWrite = (text: string) => /^[ -~]*$/.test(text);
    expect(suggest('Name:', [entry('Name', 'Nom')], { locale: 'fr', canWrite })?.msgstr).toEqual(['Nom:']);
  });
});

describe('plural forms', () => {
  const plural = (msgid: string, msgidPlural: string, msgstr = ['', '']) =>
    entry(msgid, msgstr, { msgidPlural, flags: ['c-format'] });

  it('are each repaired', () => {
    const old = plural('%d seed', '%d seeds', ['%d Same', '%d Samen']);
    expect(suggest(plural('%zu seed.', '%zu seeds.'), [old])?.msgstr).toEqual(['%zu Same.', '%zu Samen.']);
  });

  it('follow the plural source where the first has a number that the msgid lacks', () => {
    const old = plural('One seed', '%d seeds', ['%d семя', '%d семени', '%d семян']);
    expect(suggest(plural('One seed.', '%u seeds.'), [old])?.msgstr).toEqual([
      '%u семя.',
      '%u семени.',
      '%u семян.',
    ]);
  });

  it('are made from a singular', () => {
    const suggestion = suggest(
      plural('%u seed sown', '%u seeds sown'),
      [entry('%d seeds sown', 'zasiano %d')],
      { nplurals: 3 },
    );
    expect(suggestion?.msgstr).toEqual(['zasiano %u', 'zasiano %u', 'zasiano %u']);
  });
});

describe('a repair that would break a format check', () => {
  const flags = ['c-format'];

  it('gives way to one of the margins alone', () => {
    const query = entry('Cannot sow the bed %s: %s\n', '', { flags });
    const old = entry('Cannot sow the bed %s', '%s (%s) lässt sich nicht besäen');
    expect(suggest(query, [old])?.msgstr).toEqual(['%s (%s) lässt sich nicht besäen\n']);
  });

  it('is left out of just that plural form', () => {
    const query = entry('%d seed sown: %s', ['', ''], { msgidPlural: '%d seeds sown: %s', flags });
    const old = entry('%d seed sown', ['%d Same gesät', '%d Samen (%s) gesät'], {
      msgidPlural: '%d seeds sown',
    });
    expect(suggest(query, [old])?.msgstr).toEqual(['%d Same gesät: %s', '%d Samen (%s) gesät']);
  });
});
