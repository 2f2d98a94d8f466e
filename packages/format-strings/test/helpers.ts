import { createMessage } from '@msgkit/catalog-core';
import { checkMessageFormat } from '../src/index.js';

const VERDICTS = {
  'invalid-format': 'invalid',
  'format-mismatch': 'mismatch',
  'format-too-complex': 'unchecked',
};

function verdictOn(format, fields) {
  const [first] = checkMessageFormat(createMessage(fields), format);
  return first ? VERDICTS[first.code] : 'ok';
}

/** The verdict on a singular translation. */
export function strict(format, msgid, msgstr) {
  return verdictOn(format, { msgid, msgstr: [msgstr] });
}

/** The verdict on a plural form that serves only a few numbers. */
export function lax(format, msgidPlural, msgstr) {
  return verdictOn(format, { msgid: 'one', msgidPlural, msgstr: [msgstr, msgidPlural] });
}
