// Made by tools/generate/plural-gnu.ts from the output of GNU msgfmt 0.21.

export const GNU_RULES: readonly { pluralForms: string; languages: Record<string, string> }[] = [
  {
    "pluralForms": "nplurals=3; plural=(n%10==1 && n%100!=11 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2);",
    "languages": {
      "be": "Belarusian",
      "hr": "Croatian",
      "ru": "Russian",
      "sr": "Serbian",
      "uk": "Ukrainian"
    }
  },
  {
    "pluralForms": "nplurals=2; plural=(n != 1);",
    "languages": {
      "bg": "Bulgarian",
      "da": "Danish",
      "de": "German",
      "el": "Greek",
      "en": "English",
      "eo": "Esperanto",
      "es": "Spanish",
      "et": "Estonian",
      "fi": "Finnish",
      "fo": "Faroese",
      "he": "Hebrew",
      "hu": "Hungarian",
      "it": "Italian",
      "nb": "Norwegian Bokmal",
      "nl": "Dutch",
      "nn": "Norwegian Nynorsk",
      "no": "Norwegian",
      "pt": "Portuguese",
      "sv": "Swedish",
      "tr": "Turkish"
    }
  },
  {
    "pluralForms": "nplurals=3; plural=(n==1) ? 0 : (n>=2 && n<=4) ? 1 : 2;",
    "languages": {
      "cs": "Czech",
      "sk": "Slovak"
    }
  },
  {
    "pluralForms": "nplurals=2; plural=(n > 1);",
    "languages": {
      "fr": "French",
      "pt_BR": "Brazilian"
    }
  },
  {
    "pluralForms": "nplurals=3; plural=n==1 ? 0 : n==2 ? 1 : 2;",
    "languages": {
      "ga": "Irish"
    }
  },
  {
    "pluralForms": "nplurals=1; plural=0;",
    "languages": {
      "ja": "Japanese",
      "ko": "Korean",
      "vi": "Vietnamese"
    }
  },
  {
    "pluralForms": "nplurals=3; plural=(n%10==1 && n%100!=11 ? 0 : n%10>=2 && (n%100<10 || n%100>=20) ? 1 : 2);",
    "languages": {
      "lt": "Lithuanian"
    }
  },
  {
    "pluralForms": "nplurals=3; plural=(n%10==1 && n%100!=11 ? 0 : n != 0 ? 1 : 2);",
    "languages": {
      "lv": "Latvian"
    }
  },
  {
    "pluralForms": "nplurals=3; plural=(n==1 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2);",
    "languages": {
      "pl": "Polish"
    }
  },
  {
    "pluralForms": "nplurals=3; plural=n==1 ? 0 : (n==0 || (n%100 > 0 && n%100 < 20)) ? 1 : 2;",
    "languages": {
      "ro": "Romanian"
    }
  },
  {
    "pluralForms": "nplurals=4; plural=(n%100==1 ? 0 : n%100==2 ? 1 : n%100==3 || n%100==4 ? 2 : 3);",
    "languages": {
      "sl": "Slovenian"
    }
  }
];
