/** What a command's module exports. */
export interface Command {
  help: string;
  /** Resolves to the exit code. Throws a UsageError for bad arguments and a TokenError for bad input. */
  run: (args: string[]) => number | Promise<number>;
}

/** Each command is imported only when it runs, so `--help` and `--version` start at once. */
export const commands = new Map<string, { summary: string; load: () => Promise<Command> }>([
  ['tokens', { summary: 'Print the resolved tokens of files or folders', load: () => import('./tokens.ts') }],
]);
