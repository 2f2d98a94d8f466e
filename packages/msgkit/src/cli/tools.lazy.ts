import type { Command } from '@msgkit/command';
import * as msgcat from '@msgkit/msgcat/cli';
import * as msgdiff from '@msgkit/msgdiff/cli';
import * as msgfilter from '@msgkit/msgfilter/cli';
import * as msgfmt from '@msgkit/msgfmt/cli';
import * as msgmerge from '@msgkit/msgmerge/cli';
import * as msgplural from '@msgkit/msgplural/cli';
import * as xgettext from '@msgkit/xgettext/cli';

/** The single commands, which `msgkit TOOL` runs too. */
export function singleCommands(): Command[] {
  const packages = [msgcat, msgdiff, msgfilter, msgfmt, msgmerge, msgplural, xgettext];
  return packages.flatMap((commands) => Object.values<Command>(commands));
}
