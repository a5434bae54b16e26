import { describeProblem, type Problem } from '../pipeline/problems.ts';

const codes = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33 };
const mostWarnings = 20;

function hasColor(stream: NodeJS.WriteStream): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR) return false;
  return FORCE_COLOR ? FORCE_COLOR !== '0' : stream.isTTY && TERM !== 'dumb';
}

export function paint(
  style: keyof typeof codes,
  text: string,
  stream: NodeJS.WriteStream = process.stdout,
): string {
  return hasColor(stream) ? `\x1b[${codes[style]}m${text}\x1b[0m` : text;
}

/** A block of a `#rrggbb` colour, or nothing where colour is off. */
export function swatch(hex: string): string {
  const channels = [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16));
  return hasColor(process.stdout) ? `\x1b[48;2;${channels.join(';')}m  \x1b[0m` : '';
}

/** Text from a file, with the control characters that a terminal would obey spelled out. */
export function plain(text: string): string {
  return text.replace(/\p{Cc}/gu, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

export function print(text: string): void {
  process.stdout.write(`${text}\n`);
}

/** Remarks go to standard error, which keeps standard output fit for a pipe. */
export function printNote(text: string): void {
  process.stderr.write(`${paint('dim', plain(text), process.stderr)}\n`);
}

export function printError(message: string): void {
  process.stderr.write(`${paint('red', 'error', process.stderr)} ${plain(message)}\n`);
}

export function printWarnings(problems: readonly Problem[], most: number = mostWarnings): void {
  for (const problem of problems.slice(0, most)) {
    process.stderr.write(
      `${paint('yellow', 'warning', process.stderr)} ${plain(describeProblem(problem))}\n`,
    );
  }
  if (problems.length > most)
    printNote(`${problems.length - most} more warnings. dozen tokens --strict lists all.`);
}
