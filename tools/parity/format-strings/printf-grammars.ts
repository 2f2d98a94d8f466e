import type { FormatName } from '@msgkit/catalog-core';
import type { Random } from '#testing';
import { fixed, letter, maybe, usually, type Grammar, type Piece } from './grammar.js';

const POSITIONS = '1$ 2$ 3$ 4$ 0$ 01$ 4294967297$ ';
const WIDTHS = '5 12 0 * * *1$ *2$ *3$ *0$';
const PRECISIONS = '. .0 .00 .3 .* .* .*1$ .*2$ .*0$';

/** Half of all strings number their arguments, and a few of those mix the two ways. */
function position(random: Random, index: number, style: number): Piece {
  const isNumbered = style % 2 === 0 && (style % 8 !== 0 || random.chance(0.5));
  return usually(random, isNumbered ? `${index + 1}$` : '', POSITIONS);
}

function printf(flags: string, sizes: string, conversions: string): Grammar {
  return (random, index, style) => [
    fixed('%'),
    position(random, index, style),
    maybe(random, flags),
    maybe(random, flags, 0.08),
    maybe(random, WIDTHS),
    maybe(random, PRECISIONS),
    maybe(random, sizes, sizes.includes(' ') ? 0.25 : 0.03),
    letter(random, conversions),
  ];
}

/** Now and then takes a directive from another grammar. */
function mixed(main: Grammar, other: Grammar, probability: number): Grammar {
  return (random, index, style) => (random.chance(probability) ? other : main)(random, index, style);
}

const FLAGS = '- + ␣ # 0';

const macro: Grammar = (random, index, style) => [
  fixed('%'),
  position(random, index, style),
  maybe(random, `${FLAGS} I 5 l`),
  usually(random, '<PRI', '<PR <SCN'),
  letter(random, 'diouxX'),
  usually(
    random,
    random.pick(['8', '16', '32', '64', 'MAX', 'PTR']),
    'LEAST8 LEAST64 FAST16 FAST32 FAST 6 MAX 64',
  ),
  usually(random, '>', ' ␣>'),
];

const c = mixed(
  printf(`${FLAGS} ' I`, 'h hh l ll L q j z Z t lh hl Ll hhh lll jh', 'ddissscCSouxXeEfFgGaApnm%@'),
  macro,
  0.12,
);

const python: Grammar = (random, index, style) => [
  fixed('%'),
  usually(random, style % 2 ? '' : `(${'abcd'[index]})`, '(a) (b) (a␣b) (a(b)) () (é) (a '),
  maybe(random, FLAGS),
  maybe(random, '5 * 05'),
  maybe(random, '. .0 .0 .00 .01 .3 .*', 0.3),
  maybe(random, 'h l L ll', 0.08),
  letter(random, 'sssrrddiouxXeEfgGc%'),
];

const ruby: Grammar = (random, index, style) => {
  const keys = '<a> <b> <a␣b> {a} {b} 1$ 2$ <> <a';
  const key = ['', `${index + 1}$`, `<${'abcd'[index]}>`][style % 3] ?? '';
  const parts = [
    maybe(random, FLAGS),
    maybe(random, WIDTHS),
    maybe(random, PRECISIONS),
    maybe(random, `${FLAGS} 5 .2 ${keys}`, 0.05),
  ];
  return [
    fixed('%'),
    ...parts.toSpliced(random.below(4), 0, usually(random, key, keys)),
    letter(random, 'ssddbBiouxXaAeEfgGcp%\n'),
  ];
};

const perl: Grammar = (random, index, style) =>
  printf(FLAGS, 'h l ll L q V I I32 I64 hh I3', 'ssddibouxXeEfFgGcpn_DOU%')(random, index, style).toSpliced(
    4,
    0,
    maybe(random, 'v v *v *1$v *2$v *0$v *01$v v0 vv'),
  );

const boost: Grammar = (random, index, style) => {
  const [, ...inner] = printf(`${FLAGS} ' _ = h l`, 'h l L hL', 'ssSddiouxXeEfgGcCpntT')(
    random,
    index,
    style,
  );
  if (style % 2 === 0 && random.chance(0.3))
    return [fixed('%'), usually(random, `${index + 1}`, '0 01 1 2 '), fixed('%')];
  if (random.chance(0.6)) return [fixed('%'), ...inner];
  return [
    fixed('%|'),
    ...inner.slice(0, random.chance(0.5) ? -1 : undefined),
    usually(random, '|', ' x| é|'),
  ];
};

const gccInternal: Grammar = (random, index, style) =>
  random.chance(0.15)
    ? [fixed('%'), letter(random, "mm%<>'")]
    : [
        fixed('%'),
        position(random, index, style),
        ...random.several(1, 3, () => maybe(random, 'q + # l ll w', 0.3)),
        maybe(random, `${PRECISIONS} .*3$`),
        letter(random, 'ssssssddiouxcpHDJKFTEAVCOQLP'),
      ];

const gfcInternal: Grammar = (random, index, style) => [
  fixed('%'),
  position(random, index, style),
  maybe(random, 'l l ll', 0.1),
  letter(random, 'sdiucLCC%'),
];

const javaPrintf: Grammar = (random, index, style) => [
  fixed('%'),
  random.chance(0.15) ? maybe(random, '<', 1) : position(random, index, style),
  maybe(random, `${FLAGS} , ( <`, 0.25),
  maybe(random, '5 12'),
  maybe(random, '. .2 .0', 0.1),
  ...(random.chance(0.1)
    ? [letter(random, 'tT'), letter(random, 'HMSYdqz')]
    : [letter(random, 'sSbBhHddoxXeEfgGaAcC%n')]),
];

const objectPascal: Grammar = (random, index, style) => [
  fixed('%'),
  usually(random, style % 2 ? '' : `${index}:`, '0: 1: 2: : *: *: 00: '),
  maybe(random, '- - -- +'),
  maybe(random, '5 * 0'),
  // No `.*`, on which GNU 0.21 corrupts its memory.
  maybe(random, '. .2'),
  letter(random, 'ssSdDuUxXeEfFgGmMnNpP%'),
];

export const PRINTF_GRAMMARS = {
  c,
  objc: c,
  python,
  'java-printf': javaPrintf,
  javascript: printf('- + ␣ 0 I #', 'l', 'sssddboxXfcjj%'),
  elisp: printf(FLAGS, 'l', 'ssSddioxXeEfgGc%'),
  librep: printf('- + ␣ 0 ^ #', 'l', 'ssSddoxXc%'),
  ruby,
  awk: printf(FLAGS, 'l', 'ssddiouxXeEfgGc%'),
  lua: (random, index) => printf('0 0 -', 'l', 'ssqddiouxXaAeEfgGc%')(random, index, 1),
  'object-pascal': objectPascal,
  boost,
  tcl: printf(FLAGS, 'h l ll', 'ssddiouxXeEfgGc%'),
  perl,
  php: printf("- ␣ 0 + 'x '␣ '% 'é '", 'l ll', 'ssddbouxXefc%'),
  'gcc-internal': gccInternal,
  'gfc-internal': gfcInternal,
} satisfies Partial<Record<FormatName, Grammar>>;
