import { quote, TokenError } from '../pipeline/problems.ts';
import { UsageError } from './arguments.ts';
import { commands } from './commands.ts';
import { print, printError } from './print.ts';
import { version } from './version.ts';

const help = `Usage: dozen <command> [options]

Commands:
${[...commands].map(([name, { summary }]) => `  ${name.padEnd(8)} ${summary}`).join('\n')}

Options:
  -h, --help     Show help, also for one command
  -v, --version  Show the version`;

const isHelp = (arg: string): boolean => arg === '--help' || arg === '-h';

async function dispatch([name, ...args]: string[]): Promise<number> {
  if (name === undefined) throw new UsageError(`Name a command: ${[...commands.keys()].join(', ')}.`);
  if (name === 'help' && args[0]) return dispatch([args[0], '--help']);
  if (name === 'help' || isHelp(name)) print(help);
  else if (name === '--version' || name === '-v') print(version());
  else {
    const command = await commands.get(name)?.load();
    if (!command)
      throw new UsageError(`There is no command ${quote(name)}. Use ${[...commands.keys()].join(', ')}.`);
    if (!args.some(isHelp)) return command.run(args);
    print(command.help);
  }
  return 0;
}

/** Runs `dozen` and resolves to its exit code: 0 for success, 1 for bad input, 2 for bad arguments. */
export async function run(args: string[]): Promise<number> {
  try {
    return await dispatch(args);
  } catch (error) {
    if (error instanceof UsageError) {
      printError(`${error.message} See dozen ${commands.has(args[0] ?? '') ? `${args[0]} ` : ''}--help.`);
      return 2;
    }
    if (!(error instanceof TokenError)) throw error;
    printError(error.message);
    return 1;
  }
}
