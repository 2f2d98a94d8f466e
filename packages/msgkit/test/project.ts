// What the tests of the project commands share.
import { poHeader, run, type Files, type Outcome } from '#testing';

export function entry(msgid: string, msgstr = '', comments = ''): string {
  return `${comments}msgid ${JSON.stringify(msgid)}\nmsgstr ${JSON.stringify(msgstr)}\n`;
}

/** A catalog whose header passes `msgfmt -c` without a warning. */
export function catalog(language: string, ...entries: string[]): string {
  const header = poHeader(
    'Project-Id-Version: garden',
    'PO-Revision-Date: 2025-03-08 12:00+0000',
    'Last-Translator: Automatically generated',
    'Language-Team: none',
    `Language: ${language}`,
    'MIME-Version: 1.0',
    'Content-Transfer-Encoding: 8bit',
  );
  return header + entries.join('\n');
}

export function template(...msgids: string[]): string {
  return poHeader() + msgids.map((msgid) => entry(msgid)).join('\n');
}

export const BROKEN = 'msgid "Open"\nmsgstr "Otw\n';

export interface TextOutcome extends Pick<Outcome, 'status' | 'stderr'> {
  readonly stdout: string;
  readonly files: Readonly<Record<string, string>>;
}

function asText({ status, stdout, stderr, files }: Outcome): TextOutcome {
  const texts = Object.entries(files).map(([name, bytes]) => [name, String(bytes)] as const);
  return { status, stdout: String(stdout), stderr, files: Object.fromEntries(texts) };
}

/** Runs `msgkit` in a folder that holds `files`. */
export function msgkit(line: string, files: Files): TextOutcome {
  return asText(run('msgkit', line.split(' '), { files }));
}
