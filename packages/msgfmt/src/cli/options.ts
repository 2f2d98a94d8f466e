import { INPUT_OPTIONS, type Arguments, type OptionName } from '@msgkit/command';

export const BYTE_ORDERS = ['big', 'little'] as const;

export const OPTIONS = {
  Input: {
    ...INPUT_OPTIONS,
    'use-fuzzy': { short: 'f', help: 'compile fuzzy translations too' },
  },
  Target: {
    java: { short: 'j', help: 'write a Java ResourceBundle class; needs -d' },
    java2: { help: 'like --java, with a hash table laid out in advance' },
    tcl: { help: 'write a Tcl msgcat file; needs -l and -d' },
    qt: { help: 'write a Qt .qm file' },
    desktop: { help: 'add translations to a desktop entry; needs --template, -o, and -l or -d' },
    xml: { help: 'add translations to an XML file; needs --template, -o, and -l or -d' },
    json: { extension: true, help: 'write JSON for web runtimes' },
    elisp: { extension: true, help: 'write translated doc strings for Emacs; needs -l and -d' },
    csharp: {},
    'csharp-resources': {},
  },
  Output: {
    'output-file': {
      short: 'o',
      value: 'FILE',
      help: 'write to FILE (- for standard output), not DOMAIN.mo',
    },
    strict: { help: "add '.mo' to the name of an MO file that lacks it" },
    'base-directory': {
      short: 'd',
      shortOnly: true,
      value: 'DIRECTORY',
      help: 'where Java, Tcl and Emacs files go; for --desktop and --xml, where LINGUAS and its catalogs are',
    },
    locale: { short: 'l', value: 'LOCALE', help: 'the locale of the translations, such as de or pt_BR' },
    resource: { short: 'r', value: 'NAME', help: 'the name of the Java class, before the locale (Messages)' },
    source: { help: 'write the Java source instead of running javac on it' },
    template: { value: 'FILE', help: 'the desktop entry or XML file to add translations to' },
    keyword: { value: 'KEY', help: 'translate this desktop key and not the standard ones; may be repeated' },
    'attached-keyword': {
      short: 'k',
      shortOnly: true,
      value: 'KEY',
      optional: 'both',
      help: 'like --keyword',
    },
    language: { short: 'L', value: 'NAME', help: "choose the XML rules by name, not by the template's name" },
  },
  Checks: {
    check: { short: 'c', help: 'short for --check-format --check-header --check-domain' },
    'check-format': { help: 'compare the format directives of translations with their sources' },
    'check-header': { help: 'check the header, its plural rule and the number of plural forms' },
    'check-domain': { help: 'refuse domain directives when all messages go to one file' },
    'check-compatibility': { short: 'C', help: "refuse what X/Open's msgfmt treats otherwise" },
    'check-accelerators': {
      value: 'CHAR',
      optional: 'long',
      help: 'check that translations keep the accelerator mark CHAR (&)',
    },
  },
  'MO files': {
    alignment: { short: 'a', value: 'NUMBER', help: 'start each string at a multiple of NUMBER bytes (1)' },
    endianness: { value: 'ORDER', choices: BYTE_ORDERS, help: 'the byte order: little (the default) or big' },
    'no-hash': { help: 'leave out the hash table' },
    'no-convert': { extension: true, help: "keep the catalog's charset (the default)" },
    'no-redundancy': { extension: true, help: 'store system-dependent strings only once (the default)' },
  },
  Information: {
    statistics: { help: 'count the translated, fuzzy and untranslated messages' },
    verbose: { short: 'v', help: 'like --statistics; with it, or twice, also name the input files' },
  },
} as const;

export type MsgfmtOption = OptionName<typeof OPTIONS>;
export type MsgfmtArguments = Arguments<MsgfmtOption>;
