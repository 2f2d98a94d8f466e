/**
 * Rules that are in neither GNU's table nor today's CLDR, but that a language's translators have long used: they come
 * from earlier versions of those two, and from what translation platforms and the large desktop projects set up.
 * Each row holds a number of forms, an expression, and the languages for which it is right.
 */
export const CUSTOMARY_RULES: readonly (readonly [
  nplurals: number,
  expression: string,
  languages: string,
])[] = [
  // A noun stays singular after a number, so one form does for most messages.
  [1, '0', 'az cgg cv fa hu ka kk kn ky tr ug uz'],
  // Usage is divided on zero, or the plural is optional.
  [
    2,
    '(n != 1)',
    'am as bho bn ceb cv doi dz fa ff fil gu hi hy id is iu jv kab km kn kok lo ms nso pa pcm sat se si su tl wo yo zu',
  ],
  [2, '(n > 1)', 'br fil id mr pt_PT tl tr uz'],
  [2, '(n != 0)', 'jv'],
  // Nouns have no plural, but pronouns do, and Git's translators among others make use of that.
  [2, '(n != 1)', 'zh'],

  [4, '(n==1 ? 0 : n==2 ? 1 : n>=3 && n<=10 ? 2 : 3)', 'ar'],
  [4, '(n==1 ? 0 : n==2 ? 1 : n!=8 && n!=11 ? 2 : 3)', 'cy'],
  [5, '(n==0 ? 0 : n==1 ? 1 : n<6 ? 2 : n==6 ? 3 : 4)', 'cy'],
  [2, '(n==2 ? 1 : 0)', 'cy'],
  [5, '(n==1 ? 0 : n==2 ? 1 : n<7 ? 2 : n<11 ? 3 : 4)', 'ga'],
  [5, '(n==1 ? 0 : n%10==1 || n%10==2 ? 1 : n%10>=3 && n%10<=6 ? 2 : n%10>=7 || n==10 ? 3 : 4)', 'ga'],
  [2, '(n%10==1 || n%10==2 || n%20==0 ? 0 : 1)', 'gv'],
  [3, '(n==1 ? 0 : n==2 ? 1 : 2)', 'gv kw'],
  [4, '(n==1 ? 0 : n==2 ? 1 : n>10 && n%10==0 ? 2 : 3)', 'he'],
  [4, '(n==1 ? 0 : n==2 ? 1 : n!=0 && n%10==0 ? 2 : 3)', 'he'],
  [4, '(n==1 ? 0 : n==2 ? 1 : n==3 ? 2 : 3)', 'kw'],
  [2, '(n%10==1 ? 0 : 1)', 'mk'],
  [3, '(n%10==1 ? 0 : n%10==2 ? 1 : 2)', 'mk'],
  [4, '(n==1 ? 0 : n==0 || n%100>1 && n%100<11 ? 1 : n%100>10 && n%100<20 ? 2 : 3)', 'mt'],
  [3, '(n==1 ? 0 : n==0 || n%100>=2 && n%100<=19 ? 1 : 2)', 'mo ro'],
  [4, '(n==1 ? 0 : n==2 ? 1 : n==0 || n%100>0 && n%100<20 ? 2 : 3)', 'ro'],

  // Any order of forms is right. These are listed because they are so common that a repair must not assume the usual one.
  [3, '(n==1) ? 1 : (n>=2 && n<=4) ? 2 : 0', 'sk'],
  [4, '(n%100==1 ? 1 : n%100==2 ? 2 : n%100==3 || n%100==4 ? 3 : 0)', 'sl'],
];
