// The families of words that Britain spells otherwise, apart from those in -ize and -yze, which follow a rule.
//
// A word whose British spelling depends on its meaning is not here: check, license, practice, program, meter, disk,
// draft, story, tire, curb, ton, vise, inquiry, judgment. Nor is one that Britain spells both ways, such as adapter.

/** Each word is one of the stems, the part that differs, and one of the endings. In a list, `-` stands for nothing. */
export type Family = readonly [stems: string, american: string, british: string, endings: string];

export const PREFIXES = `anti auto bi de dis en epi fore hyper im in inter micro mid mis mono multi non out over pre
  pseudo re semi sub super tri un under`;

/** These look like a prefix and a listed word. */
export const FALSE_FRIENDS = ['imaging', 'respecter', 'respecters'];

const OUR_STEMS = `arb ard arm behavi belab cand clam clang col demean dol enam endeav fav ferv flav glam harb hon hum
  lab neighb od parl ranc rig rum sav savi splend succ truecol tum val vap varicol vig watercol`;

/** The u is lost before -ous, -ary, -ific and most -ate and -ize: humorous, honorary, vaporize. */
const OUR_ENDINGS = `- s ed ing ings er ers ful fully fulness less lessly lessness able ably ability ite ites itism hood
  hoods ly liness some`;

const RE_STEMS = `amphitheat barycent calib cent datacent fib goit lacklust lit louv lust meag mit nit och reconnoit sab
  saltpet scept sepulch somb spect theat`;

const DOUBLED_L_STEMS = `apparel backpedal barrel bedevil bejewel bevel cancel carol cavil channel chisel counsel cudgel
  dial disembowel dishevel drivel duel enamel equal flannel fuel funnel gambol gravel grovel gruel imperil initial jewel
  kennel label laurel level libel marshal marvel medal metal model panel parcel pedal pencil pummel quarrel ravel revel
  rival shovel shrivel signal snivel snorkel spiral squirrel stencil swivel tassel tinsel total towel trammel travel
  trial trowel tunnel weasel yodel`;

const IZE = 'ize izes ized izer izers izing ization';

export const FAMILIES: readonly Family[] = [
  [OUR_STEMS, 'or', 'our', OUR_ENDINGS],
  ['behavi', 'or', 'our', 'al ally ism ist ists'],
  ['col flav', 'or', 'our', 'ist ists ant ants'],
  ['arm sav vap', 'or', 'our', 'y ies iness'],
  [
    'col',
    'or',
    'our',
    `${IZE} bar bars blind blindness fast map maps picker scheme schemes space spaces way ways wheel`,
  ],

  [RE_STEMS, 'er', 're', '- s ly ness less'],
  ['cent', 'er', 're', 'board fold line lines piece pieces point'],
  ['fib', 'er', 're', 'board glass'],
  ['centi deci hecto kilo milli nano', 'meter', 'metre', '- s'],
  ['centi deci hecto kilo milli nano', 'liter', 'litre', '- s'],
  ['cent mit reconnoit', 'er', 'r', 'ed ing'],
  ['man', 'euver', 'oeuvre', '- s'],
  ['man', 'euver', 'oeuvr', 'ed ing able ability'],

  [DOUBLED_L_STEMS, '', 'l', 'ed ing ings er ers'],
  ['cancel', '', 'l', 'able ation ations'],
  ['counsel council', '', 'l', 'or ors'],
  ['marvel libel', '', 'l', 'ous ously'],
  ['medal panel duel', '', 'l', 'ist ists'],
  ['tranquil', '', 'l', `ity ${IZE}`],
  ['wool', '', 'l', 'en ens y'],
  ['kidnap worship', '', 'p', 'ed ing er ers'],
  ['carburet', '', 't', 'or ors'],
  ['appal distil enrol enthral fulfil instil', 'l', '', '- s ment ments'],
  ['instal', 'l', '', 'ment ments'],
  ['skil wil', 'l', '', 'ful fully fulness'],

  ['an leuk isch septic tox', 'e', 'ae', 'mia mic'],
  ['- an', 'e', 'ae', 'sthesia sthete sthetes sthetic sthetics sthetically sthetist sthetists'],
  ['an', 'e', 'ae', 'sthetize sthetizes sthetized sthetizing'],
  ['arch', 'e', 'ae', 'ology ological ologist ologists'],
  ['pal', 'e', 'ae', 'olithic ography ontology ontologist ontologists'],
  ['gyn', 'e', 'ae', 'cology cological cologist cologists'],
  ['encyclop orthop', 'e', 'ae', 'dia dias dic dics'],
  ['p', 'e', 'ae', 'diatric diatrics diatrician diatricians dophile dophiles dophilia'],
  [
    'h',
    'e',
    'ae',
    'matite matology matoma moglobin mophilia morrhage morrhages morrhaging morrhoid morrhoids',
  ],
  ['f', 'e', 'ae', 'ces cal'],
  ['c', 'e', 'ae', 'sium sarean sareans'],
  ['-', 'e', 'oe', 'dema sophagus strogen'],
  ['diarrh gonorrh', 'e', 'oe', 'a'],

  ['defen offen preten', 's', 'c', 'e es eless elessly elessness'],
  ['practi', 'c', 's', 'ed ing'],
  ['anal catal dial epil monol travel', 'og', 'ogue', '- s'],
  ['catal', 'og', 'ogu', 'ed ing er ers'],
  ['gr', 'ay', 'ey', '- s ed ing er est ish ness scale scales'],
  ['abridg acknowledg lodg', '', 'e', 'ment ments'],
  ['lik siz', '', 'e', 'able'],
  ['ag', '', 'e', 'ing'],
  ['m', 'ol', 'oul', 'd ds ded ding dings dy dier diest t ts ted ting'],
  ['m sm', 'ol', 'oul', 'der ders dered dering'],
  ['s', 'k', 'c', 'eptic eptics eptical eptically epticism'],
  ['sul', 'f', 'ph', 'ur uric urous ate ates ide ides'],
  ['pl snowpl', 'ow', 'ough', '- s ed ing man men share shares'],
  ['che', 'ck', 'qu', 'ered ering erboard erboards'],
  ['che', 'ck', 'que', 'book books'],
  ['co', 'z', 's', 'y ier iest ily iness'],
  ['a', 'ir', 'ero', 'plane planes foil foils'],
  ['art', 'i', 'e', 'fact facts'],
  ['alumin', '', 'i', 'um'],
  ['jewel', '', 'le', 'ry'],
  ['li', 'c', 'qu', 'orice'],
  ['m', '', 'o', 'ustache ustaches'],
  ['mollus', 'k', 'c', '- s'],
  ['omelet', '', 'te', '- s'],
  ['p', 'a', 'y', 'jama jamas'],
  ['special', '', 'i', 'ty ties'],
];
