import { describe, expect, it } from 'vitest';
import { convert, convertAll } from './helpers.js';

describe('de-CH', () => {
  it.each([
    ['writes ss for ß', 'Größe der Straße', 'Grösse der Strasse'],
    ['writes SS in capitals', 'GRÖßE MAß STRAẞE Aß', 'GRÖSSE MASS STRASSE Ass'],
    ['keeps an accelerator', 'Grö_ße &Schließen', 'Grö_sse &Schliessen'],
    ['converts low and high quotation marks', '„a“ und ‚b‘', '«a» und ‹b›'],
    ['turns inward guillemets round', '»a« und »b«, ›c‹', '«a» und «b», ‹c›'],
    ['leaves Swiss quotation marks', '«a» und «b», ‹c›-‹d›', '«a» und «b», ‹c›-‹d›'],
    ['pairs marks across a directive', '„%s“ oder »<b>%s</b>«', '«%s» oder «<b>%s</b>»'],
    ['converts nested quotations', '„a ‚b‘ „c“ d“', '«a ‹b› «c» d»'],
    ['closes a quotation that ends in a straight mark', '„a" b', '«a» b'],
    [
      'leaves straight quotes, apostrophes and arrows',
      '"a" geht’s « zurück, weiter »',
      '"a" geht’s « zurück, weiter »',
    ],
    [
      'takes a suspended hyphen for no option',
      'Dateiname und -größe, -maße',
      'Dateiname und -grösse, -masse',
    ],
  ])('%s', (_, text, expected) => expect(convert('de-CH', text)).toBe(expected));
});

describe('en-GB', () => {
  it.each([
    [
      '-our',
      'colors favorite behavioral neighborhood unfavorable',
      'colours favourite behavioural neighbourhood unfavourable',
    ],
    [
      '-ise',
      'initialize customizing organizations emphasized analyzer',
      'initialise customising organisations emphasised analyser',
    ],
    [
      '-re',
      'center centered centering kilometers liter maneuvering',
      'centre centred centring kilometres litre manoeuvring',
    ],
    [
      'doubled and single l',
      'canceled unlabeled traveler enrollment fulfill',
      'cancelled unlabelled traveller enrolment fulfil',
    ],
    [
      'other families',
      'gray catalog cataloged defense anemia artifacts',
      'grey catalogue catalogued defence anaemia artefacts',
    ],
    ['two rules in one word', 'colorized', 'colourised'],
    ['letter case', 'Color COLOR', 'Colour COLOUR'],
    [
      'possessives and compounds',
      "color's color-coded color(s) color/gray",
      "colour's colour-coded colour(s) colour/grey",
    ],
    [
      'accelerators',
      'Co_lor &Color Colo~r Cent_er Cente_r Customi_ze',
      'Co_lour &Colour Colou~r Centr_e Cent_re Customi_se',
    ],
    ['prose around markup', '<b>Color</b> &amp; gray: %s.', '<b>Colour</b> &amp; grey: %s.'],
    ["prose between `old' `quotes'", "`%s' has no color `%s'", "`%s' has no colour `%s'"],
    ['prose after a percent sign', '100% color', '100% colour'],
  ])('converts %s', (_, text, expected) => expect(convert('en-GB', text)).toBe(expected));

  it.each([
    ['that depend on their meaning', 'check license practice program meter disk draft tire'],
    [
      'that only look American',
      'size resize seize prize Belize citizen humorous honorary laboratory parameter imaging',
    ],
    ['that are spelled alike', 'enrolled fulfilling controlled installed analogy dialogue error'],
    ['that are names', 'ColorSync backgroundColor rgb2gray text_color auto_initialize'],
  ])('leaves words %s', (_, text) => expect(convert('en-GB', text)).toBe(text));
});

describe('sr-Latn', () => {
  it.each([
    ['writes the alphabet', 'абвгдђежзијклљмнњопрстћуфхцчџш', 'abvgdđežzijklljmnnjoprstćufhcčdžš'],
    ['capitalises half of a digraph', 'Љубав Њ Џеп', 'Ljubav Nj Džep'],
    ['capitalises all of it among capitals', 'ЉУБАВ КОЊ ЏЕП', 'LJUBAV KONJ DŽEP'],
    ['looks past an accelerator', 'Љ_УБАВ КО_Њ _Љубав', 'LJ_UBAV KO_NJ _Ljubav'],
    [
      'converts the words of a usage line',
      '<датотека> --file=ИМЕ улаз/излаз {а|б}',
      '<datoteka> --file=IME ulaz/izlaz {a|b}',
    ],
  ])('%s', (_, text, expected) => expect(convert('sr-Latn', text)).toBe(expected));
});

describe('Chinese', () => {
  it('converts to traditional by phrase, up to the edge of a path or URL', () => {
    expect(
      convertAll('zh-TW', [
        '头发 发现 软件(_S)',
        '见 https://example.org/软件，或 /usr/bin里的软件',
        '输入/输出',
      ]),
    ).toEqual(['頭髮 發現 軟體(_S)', '見 https://example.org/软件，或 /usr/bin裡的軟體', '輸入/輸出']);
  });

  it('converts to simplified by phrase', () => {
    expect(convert('zh-CN', '軟體 乾燥 乾隆 {軟體}')).toBe('软件 干燥 乾隆 {軟體}');
  });
});

describe('pseudo', () => {
  it.each([
    ['accents, lengthens and brackets', 'Open file', '[Óþéñ ƒíľé ····]'],
    ['keeps outer newlines outside', '\nOpen\n\n', '\n[Óþéñ ··]\n\n'],
    ['keeps the key of an accelerator', '_Open', '[_Oþéñ ··]'],
    ['keeps directives and markup', '<b>%s</b> a', '[<b>%s</b> á ··]'],
  ])('%s', (_, text, expected) => expect(convert('pseudo', text)).toBe(expected));
});
