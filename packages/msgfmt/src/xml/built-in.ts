// Rules for the formats that msgkit knows without any installed file.
import type { LocatingRule } from './locating.js';
import { ITS_NAMESPACE } from './rules.js';

/** An ITS file in which only `translated` is text, and `inline` elements are part of it. */
function its(translated: readonly string[], inline: readonly string[] = []): string {
  const rules = [
    '<translateRule selector="/*" translate="no"/>',
    ...translated.map((selector) => `<translateRule selector="${selector}" translate="yes"/>`),
    ...inline.map((selector) => `<withinTextRule selector="${selector}" withinText="yes"/>`),
  ];
  return `<rules xmlns="${ITS_NAMESPACE}" version="2.0">${rules.join('')}</rules>`;
}

/** AppStream lets authors opt some elements out, and has had two spellings for that. */
const WANTED = "[not(@translate = 'no')]";
const WANTED_IN_EITHER_SPELLING = "[not(@translate = 'no' or @translatable = 'no')]";

function component(): string {
  const paths = [
    `name${WANTED_IN_EITHER_SPELLING}`,
    `name_variant_suffix${WANTED}`,
    `developer_name${WANTED_IN_EITHER_SPELLING}`,
    'summary',
    'description',
    `keywords/keyword${WANTED}`,
    'screenshots/screenshot/caption',
    `releases/release/description${WANTED_IN_EITHER_SPELLING}`,
    'agreement/agreement_section/name',
    'agreement/agreement_section/description',
  ];
  return its(
    paths.map((path) => `/component/${path}`),
    ['/component//description//em', '/component//description//code'],
  );
}

/** Each target makes the text of an ITS file. */
export const BUILT_IN_RULES: readonly LocatingRule<() => string>[] = [
  { name: 'MetaInfo', pattern: '*.metainfo.xml', localName: 'component', target: component },
  { name: 'AppData', pattern: '*.appdata.xml', localName: 'component', target: component },
  {
    name: 'ReleaseData',
    pattern: '*.releases.xml',
    localName: 'releases',
    target: () => its([`/releases/release/description${WANTED}`]),
  },
  {
    name: 'polkit policy',
    pattern: '*.policy',
    localName: 'policyconfig',
    target: () => its(['/policyconfig/action/description', '/policyconfig/action/message']),
  },
  {
    name: 'shared-mime-info',
    pattern: '*.xml',
    localName: 'mime-info',
    target: () => its(["//*[local-name() = 'comment' or local-name() = '_comment']"]),
  },
];
