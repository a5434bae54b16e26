import { parseArgs, type ParseArgsOptionsConfig } from 'node:util';

export class UsageError extends Error {}

type Parsed<Options extends ParseArgsOptionsConfig> = ReturnType<
  typeof parseArgs<{ options: Options; allowPositionals: true }>
>;

export function parseArguments<const Options extends ParseArgsOptionsConfig>(
  args: string[],
  options: Options,
): Parsed<Options> {
  try {
    return parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    const [cause = ''] = (error as Error).message.split(/\.\s/);
    // A shell takes an unquoted #ff5a1f for a comment, which leaves its flag without a value.
    const hint = cause.includes('argument missing') ? " Put a colour in quotes, as in '#ff5a1f'." : '';
    throw new UsageError(`${cause}.${hint}`);
  }
}

/** The items of a repeatable flag whose values may also be separated by commas. */
export function commaList(values: string[] | undefined): string[] | undefined {
  return values?.flatMap((value) => value.split(',').map((item) => item.trim())).filter(Boolean);
}

/** The flags that choose what to read, shared by every command that reads tokens. */
export const readFlags = {
  mode: { type: 'string', multiple: true },
  sets: { type: 'string', multiple: true },
} as const;

export const readFlagsHelp = `  --mode <name=value>  Pick a resolver context, Tokens Studio theme or Figma mode; repeatable
  --sets <a,b>         Pick sets, each overriding the ones before it`;
