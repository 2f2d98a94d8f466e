import type { FormatName } from '@msgkit/catalog-core';
import type { Random } from '#testing';
import { fixed, maybe, oneOf, usually, type Grammar, type Piece } from './grammar.js';

const NAMES = 'a b c _x a1 1 0 1a é a␣b ';

function name(random: Random, index: number): Piece {
  return usually(random, 'abcd'.charAt(index), NAMES);
}

function number(random: Random, value: number): Piece {
  return usually(random, String(value), '0 1 2 3 4 9 01 10 100 4294967297 % a ␣1 ');
}

const pythonBrace: Grammar = (random, index) => [
  usually(random, '{', '{{ {{{ }'),
  name(random, index),
  maybe(random, '.a .b.c [0] [a] [a].b .0 . [ [0 [] [a␣b] [1a] !r'),
  ...(random.chance(0.3)
    ? [
        fixed(':'),
        maybe(random, '< x> ␣^ }= é> {< <<', 0.4),
        maybe(random, '+ - ␣'),
        maybe(random, '# 0 #0 0#'),
        maybe(random, '5 10 ,', 0.4),
        maybe(random, '.2 .'),
        maybe(random, 'd f s % n x', 0.5),
      ]
    : [maybe(random, ':{a} :{b.c} :{a:d} :{{ :{} :{a}d :{a', 0.1)]),
  usually(random, '}', ' }} ␣}'),
];

const sh: Grammar = (random, index) =>
  random.chance(0.5)
    ? [fixed('$'), name(random, index), maybe(random, 'é $ -')]
    : [
        fixed('${'),
        name(random, index),
        maybe(random, ':-x -x =x +x ?x #x', 0.05),
        usually(random, '}', ' ␣}'),
      ];

const csharp: Grammar = (random, index) => [
  usually(random, '{', '{{ {{{ } }}'),
  number(random, index),
  maybe(random, ',5 ,-5 , ,- ,␣5'),
  maybe(random, ': :d :a␣b :{ :{{a}} :,'),
  usually(random, '}', ' }} }}} ␣}'),
];

const NUMBER_STYLE = "# # 0 0 , . E ; ; ' '' \\# \\' \\u0030 x ␣ % -";
const CHOICE_NOISE = "' '' | # < \\x ≤ \\u2264 \\u0023 ␣ { }";

function javaChoice(random: Random, index: number, depth: number): Piece[] {
  return [
    usually(random, index ? '|' : '', ' | ||'),
    usually(random, String(index), ` 1.5 -∞ '#' \\# \\' ${CHOICE_NOISE}`),
    usually(random, random.pick(['#', '<']), ` ${CHOICE_NOISE}`),
    maybe(random, `a␣b ${CHOICE_NOISE}`, 0.2),
    ...(depth < 2 && random.chance(0.5) ? javaElement(random, random.below(3), depth + 1) : []),
    maybe(random, CHOICE_NOISE, 0.05),
  ];
}

function javaElement(random: Random, index: number, depth: number): Piece[] {
  const style = random.pick([
    (): Piece[] => [],
    (): Piece[] => [
      oneOf(random, ',date ,time ,number ,choice'),
      maybe(random, ", ,short ,integer ,percent ,currency ,yyyy␣MM ,'x x", 0.4),
    ],
    (): Piece[] => [fixed(',number,'), ...random.several(1, 6, () => oneOf(random, NUMBER_STYLE))],
    (): Piece[] => [fixed(',choice,'), ...random.several(1, 3, (at) => javaChoice(random, at, depth)).flat()],
  ]);
  return [
    usually(random, '{', "'{ ''{ '{'{ }"),
    number(random, index),
    maybe(random, ', ,foo ␣', 0.02),
    ...style(),
    usually(random, '}', " }' '} }}"),
  ];
}

const percentNumber: Grammar = (random, index) => [
  usually(random, '%', '%% %%% %L %L %␣'),
  number(random, index + 1),
];

const MARKUP =
  "<b> </b> <b/> <a␣b='1'/> <a␣b='&'/> <a␣b=c/> <a␣b='1'␣b='2'/> <a:b/> <é/> <1/> < > & &amp; &foo; &a &#65; &#1; &#x41; &#x; &#; &#X41; &#1a; &#xFFFE; ]]> <![CDATA[<&]]> <!--␣a␣--> <!--a--b--> <?a␣b?> <?xml␣b?> </kuit><kuit> \u0001 \t";

const kdeKuit: Grammar = (random, index, style) => {
  const tag = random.chance(0.4) ? 'filename' : '';
  return [
    maybe(random, MARKUP),
    usually(random, tag && `<${tag}>`, MARKUP),
    ...percentNumber(random, index, style),
    usually(random, tag && `</${tag}>`, MARKUP),
  ];
};

export const PLACEHOLDER_GRAMMARS = {
  'python-brace': pythonBrace,
  java: (random, index) => javaElement(random, index, 0),
  csharp,
  sh,
  smalltalk: percentNumber,
  qt: percentNumber,
  'qt-plural': (random) => [usually(random, '%', '%% %␣'), oneOf(random, 'n n Ln LLn L 1 %')],
  kde: percentNumber,
  'kde-kuit': kdeKuit,
  'perl-brace': (random, index) => [
    usually(random, '{', '{{ '),
    name(random, index),
    usually(random, '}', ' }} ␣}'),
  ],
  ycp: percentNumber,
} satisfies Partial<Record<FormatName, Grammar>>;
