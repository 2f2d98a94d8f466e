import { poHeader } from '#testing';
import { compileJson, compileMo } from '@msgkit/mo';
import { pluralFormsFor } from '@msgkit/plural';
import { parsePo } from '@msgkit/po';

export const toPo = (locale, entries) => poHeader(`Plural-Forms: ${pluralFormsFor(locale)}`) + entries;
export const toMo = (locale, entries) => compileMo(parsePo(toPo(locale, entries)));
export const toJson = (locale, entries) => compileJson(parsePo(toPo(locale, entries)));

export const POLISH = `
  msgid "Open" msgstr "Otwarte"
  msgctxt "menu" msgid "Open" msgstr "Otwórz"
  msgctxt "" msgid "Open" msgstr "Pusty kontekst"
  msgid "__proto__" msgstr "prototyp"
  msgid "file" msgid_plural "files" msgstr[0] "plik" msgstr[1] "pliki" msgstr[2] "plików"
  msgctxt "tool" msgid "file" msgid_plural "files" msgstr[0] "pilnik" msgstr[1] "pilniki" msgstr[2] "pilników"
  msgid "short" msgid_plural "shorts" msgstr[0] "krótki" msgstr[1] "krótkie"
  msgid "gap" msgid_plural "gaps" msgstr[0] "luka" msgstr[1] "" msgstr[2] "luk"`;
