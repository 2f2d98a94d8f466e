// The regular differences between American and British spelling, as rules over a word in small letters.
//
// A word whose British spelling depends on its meaning has no rule: check, license, practice, program, meter, disk,
// draft, story, tire, curb, ton, vise, inquiry, judgment. Nor has one that Britain also spells the American way: adapter.

type Spelling = readonly [american: RegExp, british: string];

const PREFIX =
  '(?:anti|auto|bi|de|dis|en|epi|fore|hyper|im|in|inter|micro|mid|mis|mono|multi|non|out|over|pre|pseudo|re|semi|sub|super|tri|un|under)?';

/** A rule for the words made of one of `stems`, `american` and one of `endings`. `-` stands for no ending. */
function family(stems: string, american: string, british: string, endings: string): Spelling {
  const anyOf = (list: string): string => list.trim().split(/\s+/).join('|').replace('-', '');
  return [new RegExp(`^(${PREFIX}(?:${anyOf(stems)}))${american}(?=(?:${anyOf(endings)})$)`), `$1${british}`];
}

/** The u is lost before -ous, -ary, -ific and most -ate and -ize: humorous, honorary, vaporize. */
function our(): Spelling[] {
  const stems = `arb ard arm behavi cand clam clang col demean dol endeav fav ferv flav glam harb hon hum lab neighb od
    parl ranc rig rum sav savi splend succ tum val vap vig belab enam varicol watercol truecol`;
  const endings = `- s ed ing ings er ers ful fully fulness less lessly lessness able ably ability ism
    ite ites itism hood hoods ly liness fast fastness blind blindness some ableness`;
  return [
    family(stems, 'or', 'our', endings),
    family('behavi', 'or', 'our', 'al ally ist ists'),
    family('col flav', 'or', 'our', 'ist ists ant ants'),
    family('arm sav vap', 'or', 'our', 'y ies iness'),
    family(
      'col',
      'or',
      'our',
      `i[sz](?:e|es|ed|er|ers|ing|ation) (?:map|space|scheme|bar|way|wheel|picker)s?`,
    ),
  ];
}

function ise(): Spelling[] {
  const endings =
    '(?=(?:e|es|ed|er|ers|ing|ingly|able|ably|ability|ation|ations|ational|ationally|ance|ant|ement)$)';
  return [
    // Size, prize, seize and maize, with their compounds, are not made with the suffix.
    [
      new RegExp(
        `(?<=[a-z]{2})(?<!s|[aeo](?<!arch.|her.|ghett.|ech.)|^(?:re|mis|over)?pr|^bel|qu(?<!loqu))iz${endings}`,
      ),
      'is',
    ],
    [new RegExp(`(?<=empha|synthe|hypothe|parenthe|fanta|metasta)siz${endings}`), 'sis'],
    [new RegExp(`(?<=[a-z]{2}l)yz${endings}`), 'ys'],
  ];
}

function re(): Spelling[] {
  const units = '(?:centi|deci|deca|hecto|kilo|milli|nano|pico|femto)';
  const stems = `cent fib calib lit ${units}lit ${units}met theat amphitheat lust lacklust meag mit nit och sab saltpet scept
    sepulch somb (?<=^)spect louv reconnoit goit barycent datacent`;
  return [
    family(stems, 'er', 're', '- s ly ness (?:piece|fold|line|board|point)s? glass'),
    family('cent mit reconnoit', 'er', 'r', 'ed ing'),
    family('man', 'euver', 'oeuvre', '- s'),
    family('man', 'euver', 'oeuvr', 'ed ing able ability'),
  ];
}

function doubledConsonants(): Spelling[] {
  const stems = `apparel backpedal barrel bedevil bejewel bevel cancel carol cavil channel chisel counsel cudgel dial dishevel
    disembowel drivel duel enamel equal flannel fuel funnel gambol gravel grovel gruel imperil initial jewel kennel label laurel level
    libel marshal marvel medal metal model panel parcel pedal pencil pummel quarrel ravel revel rival shovel shrivel
    signal snivel snorkel spiral squirrel stencil swivel tassel tinsel total towel trammel travel trial trowel tunnel weasel yodel`;
  return [
    family(stems, '', 'l', 'ed ing ings er ers'),
    family('cancel', '', 'l', 'able ation ations'),
    family('counsel council', '', 'l', 'or ors'),
    family('marvel libel', '', 'l', 'ous ously'),
    family('medal panel duel', '', 'l', 'ist ists'),
    family('tranquil', '', 'l', 'ity is(?:e|es|ed|er|ers|ing)'),
    family('wool', '', 'l', 'en ens y'),
    family('kidnap worship', '', 'p', 'ed ing er ers'),
    family('appal distil enrol enthral fulfil instil', 'l', '', '- s ment ments'),
    family('instal', 'l', '', 'ment ments'),
    family('skil wil', 'l', '', 'ful fully fulness'),
  ];
}

function classicalVowels(): Spelling[] {
  return [
    [/^(an|leuk|isch|tox|septic|hypoglyc)(?=emi(?:a|c)$)/, '$1a'],
    [/^(an)?(?=esthe[st])/, '$1a'],
    [/^(arch|pal|gyn)(?=eo(?:log|lith|nto|graph)|ecolog)/, '$1a'],
    [/^(encyclop|orthop|p)(?=edi(?:as?$|cs?$|atr)|edophil)/, '$1a'],
    [/^h(?=emo(?:glob|phil|rrh)|emat[io])/, 'ha'],
    [/^(?=esophag|estrogen|edemas?$)/, 'o'],
    [/^(diarrh|gonorrh)(?=ea$)/, '$1o'],
    [/^(f|c)(?=(?<=f)ec(?:es|al)$|(?<=c)es(?:ium|areans?)$)/, '$1a'],
  ];
}

function others(): Spelling[] {
  return [
    family('defen offen preten', 's', 'c', 'e es eless elessly elessness'),
    family('catal dial anal epil monol prol travel', 'og', 'ogue', '- s'),
    family('catal', 'og', 'ogu', 'ed ing er ers'),
    family('gr', 'ay', 'ey', '- s ed ing er est ish ness scale scales'),
    family('acknowledg abridg lodg', '', 'e', 'ment ments'),
    family('(?<!im)ag', '', 'e', 'ing'),
    family('lik siz', '', 'e', '(?<=^(?:un)?lik|^siz)able'),
    family('m', 'ol', 'oul', 'd ds ded ding dings dy dier diest t ts ted ting'),
    family('m sm', 'ol', 'oul', 'der ders dered dering'),
    family('practi', 'c', 's', 'ed ing'),
    family('s', 'k', 'c', 'eptic eptics eptical eptically epticism'),
    family('sul', 'f', 'ph', 'ur uric urous ate ates ide ides'),
    family('pl snowpl', 'ow', 'ough', '- s ed ing man men share shares'),
    family('co', 'z', 's', 'y ier iest ily iness'),
    family('art', 'i', 'e', 'fact facts'),
    family('alumin', '', 'i', 'um'),
    family('a', 'ir', 'ero', 'plane planes foil foils'),
    family('jewel', '', 'le', 'ry'),
    family('m', '', 'o', 'ustache ustaches'),
    family('p', 'a', 'y', 'jama jamas'),
    family('li', 'c', 'qu', 'orice'),
    family('carburet', '', 't', 'or ors'),
    family('omelet', '', 'te', '- s'),
    family('mollus', 'k', 'c', '- s'),
    family('special', '', 'i', 'ty ties'),
    family('che', 'ck', 'qu', 'ered ering erboard erboards'),
    family('che', 'ck', 'que', 'book books'),
  ];
}

/** The rules in the order in which they apply. One word can need several: colorize, tranquilizer. */
export function britishSpellings(): Spelling[] {
  return [...our(), ...ise(), ...re(), ...doubledConsonants(), ...classicalVowels(), ...others()];
}
