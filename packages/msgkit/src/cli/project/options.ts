import type { OptionGroup } from '@msgkit/command';

export const PROJECT_USAGE = '[OPTION]... [FOLDER|FILE]...';

/** Every project command has these. */
export const PROJECT_OPTIONS = {
  exclude: { value: 'NAME', help: 'pass over the files and folders called NAME; may be repeated' },
  jobs: { short: 'j', value: 'NUMBER', help: 'work in NUMBER threads, instead of as many as pay' },
} as const satisfies OptionGroup;
