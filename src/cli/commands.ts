/** What a command's module exports. */
export interface Command {
  help: string;
  /** Resolves to the exit code. Throws a UsageError for bad arguments and a TokenError for bad input. */
  run: (args: string[]) => number | Promise<number>;
}

/** Each command is imported only when it runs, so `--help` and `--version` start at once. */
export const commands = new Map<string, { summary: string; load: () => Promise<Command> }>([
  [
    'build',
    { summary: 'Write a theme from one colour or from token files', load: () => import('./build.ts') },
  ],
  ['css', { summary: 'Write a stylesheet with only what your source uses', load: () => import('./css.ts') }],
  ['docs', { summary: "Print a component's reference or a guide", load: () => import('./docs.ts') }],
  ['init', { summary: 'Write dozen.config.json with a proposed mapping', load: () => import('./init.ts') }],
  ['migrate', { summary: 'Move an app over from Radix Themes', load: () => import('./migrate.ts') }],
  ['tokens', { summary: 'Print the resolved tokens of files or folders', load: () => import('./tokens.ts') }],
]);
