// Writes the README's picture from what the commands really print to a terminal. It needs util-linux's `script`.
// Usage: tsx tools/generate/picture.ts
import { cpSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { commandFolder, inFolder, ROOT, runIn } from '#testing';

const SESSION = [
  'msgkit update po',
  'msgkit stats po',
  "sed -i 's/fichier %s/fichier %d/' po/fr.po",
  'msgkit check po',
];
// prettier-ignore
const COLOURS: Record<string, string> = {
  2: '#8b949e', 31: '#ff7b72', 32: '#56d364', 33: '#e3b341', 34: '#79c0ff', 35: '#d2a8ff', 36: '#56d4dd', 90: '#8b949e',
};
const COLUMNS = 80;
const LINE_HEIGHT = 19;

function record(): string[] {
  return inFolder({}, (folder) => {
    cpSync(join(ROOT, 'test-data/sample'), folder, { recursive: true });
    const env = { PATH: commandFolder() + delimiter + process.env.PATH, TERM: 'xterm', NO_COLOR: '' };
    return SESSION.flatMap((line) => {
      const output = runIn(folder, ['script', '-qc', `stty cols ${COLUMNS}; ${line}`, '/dev/null'], {
        env,
      }).stdout.toString();
      return [`\x1b[32m$\x1b[0m \x1b[1m${line}\x1b[0m`, ...output.split('\r\n').slice(0, -1)];
    });
  });
}

function toSpans(line: string): string {
  const [plain = '', ...styled] = line.replaceAll('&', '&amp;').replaceAll('<', '&lt;').split('\x1b[');
  const spans = styled.map((part) => {
    const codes = part.slice(0, part.indexOf('m')).split(';');
    const colour = codes.map((code) => COLOURS[code]).find(Boolean);
    const style = (colour ? ` fill="${colour}"` : '') + (codes.includes('1') ? ' font-weight="bold"' : '');
    return `<tspan${style}>${part.slice(part.indexOf('m') + 1)}</tspan>`;
  });
  return plain + spans.join('');
}

/** Wraps as a terminal does. Escape sequences take no room. */
function wrap(line: string): string[] {
  const style = String.raw`(?:\x1b\[[\d;]*m)*`;
  return line.match(new RegExp(`${style}(?:[^\\x1b]${style}){1,${COLUMNS}}`, 'g')) ?? [''];
}

const lines = record().flatMap(wrap);
const rows = lines.map(
  (line, index) =>
    `<text x="16" y="${28 + index * LINE_HEIGHT}" xml:space="preserve">${toSpans(line)}</text>`,
);
writeFileSync(
  join(ROOT, 'docs/terminal.svg'),
  `<svg xmlns="http://www.w3.org/2000/svg" width="670" height="${26 + lines.length * LINE_HEIGHT}" fill="#e6edf3" font-family="monospace" font-size="13">
<rect width="100%" height="100%" rx="8" fill="#0d1117"/>
${rows.join('\n')}
</svg>
`,
);
