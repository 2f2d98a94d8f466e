// What git must be told, to merge and to compare catalogs with msgkit.
import { sep } from 'node:path';
import { shellQuote } from '@msgkit/command';

export const DRIVER = 'msgkit';
export const PATTERNS = ['*.po', '*.pot'];
export const ATTRIBUTES = ['merge', 'diff'];

/**
 * Shell code that starts msgkit. It names this very Node and script, because a local install is not on the PATH, and a
 * graphical git client may have no Node there. Once either has gone, as after an upgrade, it tries the PATH.
 */
function launcher(node: string, script: string): string {
  // Git for Windows runs this in its own sh.
  const [program, file] = [node, script].map((path) => shellQuote(path.replaceAll(sep, '/')));
  const direct = `if test -x ${program} && test -f ${file}; then ${program} ${file} "$@"`;
  return `run() { ${direct}; else msgkit "$@"; fi; }; run`;
}

/** The keys and values for git's configuration. */
export function configuration(node: string, script: string): [key: string, value: string][] {
  const msgkit = launcher(node, script);
  return [
    [`merge.${DRIVER}.name`, 'gettext catalogs, merged by message'],
    // Git fills in the placeholders, and quotes %P itself.
    [`merge.${DRIVER}.driver`, `${msgkit.replaceAll('%', '%%')} merge-driver --name=%P %O %A %B`],
    [`diff.${DRIVER}.textconv`, `${msgkit} msgdiff --textconv`],
  ];
}

/** The lines that the text of a `.gitattributes` file lacks. */
export function missingAttributeLines(text: string): string[] {
  const wanted = ATTRIBUTES.map((name) => `${name}=${DRIVER}`);
  const lines = text.split('\n').map((line) => line.trim().split(/\s+/));
  return PATTERNS.flatMap((pattern) => {
    const given = lines.filter(([first]) => first === pattern).flat();
    const missing = wanted.filter((attribute) => !given.includes(attribute));
    return missing.length > 0 ? [[pattern, ...missing].join(' ')] : [];
  });
}
