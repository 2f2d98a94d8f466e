/** It keeps to the terminal's own six colours, which every theme, light or dark, makes legible. */
export const DEFAULT_STYLE = `
.translator-comment, .extracted-comment { color: green; }
.extracted-comment, .previous { font-style: italic; }
.reference-comment, .previous-comment { color: teal; }
.flag-comment, .obsolete .comment { color: olive; }
.fuzzy-flag, .keyword { font-weight: bold; }
.escape-sequence { color: teal; }
.format-directive { color: purple; font-weight: bold; }
.fuzzy .msgstr { color: olive; }
.untranslated .msgstr { color: maroon; }
.invalid-format-directive { color: maroon; font-weight: bold; text-decoration: underline; }
`;
