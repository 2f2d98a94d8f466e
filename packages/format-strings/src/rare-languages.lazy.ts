// The languages that most catalogs do not use, and that commands therefore load on demand.
import { awk } from './languages/awk.js';
import { boost } from './languages/boost.js';
import { csharp } from './languages/csharp.js';
import { elisp } from './languages/elisp.js';
import { gccInternal } from './languages/gcc-internal.js';
import { gfcInternal } from './languages/gfc-internal.js';
import { javaPrintf } from './languages/java-printf.js';
import { java } from './languages/java.js';
import { kdeKuit } from './languages/kde-kuit.js';
import { kde } from './languages/kde.js';
import { librep } from './languages/librep.js';
import { lisp } from './languages/lisp.js';
import { lua } from './languages/lua.js';
import { objectPascal } from './languages/object-pascal.js';
import { perlBrace } from './languages/perl-brace.js';
import { php } from './languages/php.js';
import { qtPlural } from './languages/qt-plural.js';
import { qt } from './languages/qt.js';
import { ruby } from './languages/ruby.js';
import { scheme } from './languages/scheme.js';
import { smalltalk, ycp } from './languages/smalltalk.js';
import { tcl } from './languages/tcl.js';

export const RARE_LANGUAGES = {
  awk,
  boost,
  csharp,
  elisp,
  'gcc-internal': gccInternal,
  'gfc-internal': gfcInternal,
  java,
  'java-printf': javaPrintf,
  kde,
  'kde-kuit': kdeKuit,
  librep,
  lisp,
  lua,
  'object-pascal': objectPascal,
  'perl-brace': perlBrace,
  php,
  qt,
  'qt-plural': qtPlural,
  ruby,
  scheme,
  smalltalk,
  tcl,
  ycp,
};
