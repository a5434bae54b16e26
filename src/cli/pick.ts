import { createInterface } from 'node:readline';
import type { Guess } from '../pipeline/brand/propose/guess.ts';
import { paint, plain, swatch } from './print.ts';

interface Terminal {
  input: NodeJS.ReadableStream;
  output: NodeJS.WritableStream;
}

/** Whether somebody is there to answer. Some CI services give a job a terminal too. */
export function canAsk(): boolean {
  return process.stdin.isTTY && process.stdout.isTTY && !process.env.CI;
}

/** A guess that is in doubt, with its options numbered and its colours shown. */
export function optionList({ doubt = '', options }: Guess): string {
  const width = Math.max(...options.map(({ path }) => path.length));
  const rows = options.map(({ path, value }, at) => {
    const block = /^#[\da-f]{6}$/.test(value) ? swatch(value) : '';
    return `  ${at + 1}  ${block && `${block} `}${plain(path).padEnd(width)}  ${paint('dim', plain(value.slice(0, 60)))}`;
  });
  return [paint('bold', plain(doubt)), ...rows].join('\n');
}

/** Asks about each guess that is in doubt, and puts the answer first. Resolves to nothing on Ctrl+C or Ctrl+D. */
export async function pick(
  guesses: readonly Guess[],
  { input, output }: Terminal,
): Promise<Guess[] | undefined> {
  const terminal = createInterface({ input, output });
  let isOpen = true;
  terminal.on('close', () => (isOpen = false));
  const lines = terminal[Symbol.asyncIterator]();

  async function ask(guess: Guess): Promise<Guess | undefined> {
    const { setting, options } = guess;
    output.write(`${optionList(guess)}\n`);
    terminal.setPrompt(`Pick ${setting}, 1 to ${options.length} (Enter takes 1): `);
    for (;;) {
      // Answers typed ahead can outlast the input.
      if (isOpen) terminal.prompt();
      const line = await lines.next();
      if (line.done) return undefined;
      const answer = line.value.trim() || '1';
      const chosen = options[Number(answer) - 1] ?? options.find(({ path }) => path === answer);
      if (!chosen) continue;
      output.write('\n');
      return { setting, options: [chosen] };
    }
  }

  try {
    const answers: Guess[] = [];
    for (const guess of guesses) {
      const answer = guess.doubt && guess.options.length > 1 ? await ask(guess) : guess;
      if (!answer) return undefined;
      answers.push(answer);
    }
    return answers;
  } finally {
    terminal.close();
  }
}
