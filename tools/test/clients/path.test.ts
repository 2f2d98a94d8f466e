import { realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { commandFolder, findProgram, hasGnu, ROOT } from '#testing';
import { describe, expect, it } from 'vitest';
import { hasPrograms, runScript } from './client.js';

describe.skipIf(!hasPrograms('realpath'))('the PATH that the clients run with', () => {
  it("has our commands, and none of GNU's", () => {
    const script = `for name in $(compgen -c | grep -E '^g?msg|gettext$|^envsubst|^recode-sr'); do
      realpath "$(command -v "$name")"
    done`;
    const folders = runScript(commandFolder(), {}, script).output.trim().split('\n').map(dirname);
    expect(new Set(folders)).toEqual(new Set([realpathSync(join(ROOT, 'dist/bin'))]));
  });

  it.skipIf(!hasGnu)("has GNU's for the run that ours is compared with", () => {
    const { output } = runScript(dirname(findProgram('msgmerge')), {}, 'msgfmt --version');
    expect(output).toContain('(GNU gettext-tools)');
  });
});
