import JSON5 from 'json5';
import { dig, isData } from '../data.ts';
import { type Problem, quote, TokenError } from '../problems.ts';
import { scan } from './scan.ts';
import type { Document } from './source.ts';

function syntaxProblem(error: unknown, text: string, file: string): Problem {
  const line = Number(dig(error, 'lineNumber')) || 1;
  const column = Number(dig(error, 'columnNumber')) || 1;
  const cause = String(dig(error, 'message'));
  if (cause.includes('end of input')) {
    const remedy = 'Close every bracket and quote, or export the file again.';
    return { file, line, message: 'Syntax error: the file ends too early.', remedy };
  }
  if (cause.includes(String.raw`'\n'`)) {
    const message = 'Syntax error: a string runs past the end of the line.';
    return { file, line: line - 1, message, remedy: 'Add its closing quote.' };
  }
  const written = text.split('\n', line).at(-1) ?? '';
  let remedy = 'Look for a missing comma, quote or bracket there or on the line before.';
  if (/[“”‘’]/.test(written)) remedy = 'Replace the curly quotes with straight ones.';
  else if (/^(<{7}|={7}|>{7})/.test(written)) remedy = 'Resolve the merge conflict.';
  else if (written.startsWith('```')) remedy = 'Remove the Markdown fence around the JSON.';
  else if (written[column - 1] === '#') remedy = 'Put colours in quotes, and start comments with //.';
  else if (written[column - 1] === '<') remedy = 'This looks like a web page: download the raw JSON file.';
  const message = `Syntax error: unexpected ${quote(written.slice(column - 1, column + 19))} at column ${column}.`;
  return { file, line, message, remedy };
}

function parseData(text: string, file: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    // JSON5 reads comments and trailing commas and names the line of a fault, but is many times slower.
    try {
      return JSON5.parse(text);
    } catch (error) {
      throw new TokenError(syntaxProblem(error, text, file));
    }
  }
}

export function repeatProblem(file: string, line: number, key: string): Problem {
  const message = `The name ${quote(key)} is written twice in one group, with different contents.`;
  return { file, line, message, remedy: 'Rename or remove one of them.' };
}

/** Parses JSON, JSON with comments, or JSON5. */
export function parse(text: string, file: string, warn: (problem: Problem) => void): Document {
  const found = scan(text, file);
  const data = parseData(text, file);
  const repeats: Document['repeats'] = new WeakMap();
  for (const { parents, key, line } of found) {
    const parent = dig(data, ...parents);
    if (!isData(parent)) continue;
    repeats.set(parent, (repeats.get(parent) ?? new Map<string, number>()).set(key, line));
    warn(repeatProblem(file, line, key));
  }
  return { file, data, repeats };
}
