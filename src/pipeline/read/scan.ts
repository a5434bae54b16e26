import { limits } from '../limits.ts';
import { TokenError } from '../problems.ts';

export interface Repeat {
  parents: string[];
  key: string;
  line: number;
}

interface Frame {
  /** Where each key's value stands in the text; absent in an array. */
  seen?: Map<string, [start: number, end: number]>;
  key: string;
  start: number;
  line: number;
}

function endOfString(text: string, start: number): number {
  let at = start + 1;
  while (at < text.length && text[at] !== text[start]) at += text[at] === '\\' ? 2 : 1;
  return at;
}

function endOfComment(text: string, start: number): number {
  const isBlock = text[start + 1] === '*';
  const end = text.indexOf(isBlock ? '*/' : '\n', start + 2);
  if (end < 0) return text.length;
  return isBlock ? end + 1 : end - 1;
}

function keyOf(written: string): string {
  if (!/^["']/.test(written)) return written;
  try {
    return written.includes('\\') ? String(JSON.parse(written)) : written.slice(1, -1);
  } catch {
    return written.slice(1, -1);
  }
}

/**
 * Finds the two things that JSON parsers do not report: nesting past the limit, and a key written twice
 * with different values, of which they keep the last without a word. Syntax is left to the parser.
 */
export function scan(text: string, file: string): Repeat[] {
  const repeats: Repeat[] = [];
  const frames: Frame[] = [];
  let line = 1;
  let wordStart = 0;
  let wordEnd = 0;

  function endMember(end: number): void {
    const frame = frames.at(-1);
    if (!frame) return;
    if (!frame.seen) {
      frame.key = String(Number(frame.key) + 1);
      return;
    }
    if (frame.start < 0) return;
    const earlier = frame.seen.get(frame.key);
    const squeezed = (from: number, to: number): string => text.slice(from, to).replace(/\s+/g, '');
    if (earlier && squeezed(...earlier) !== squeezed(frame.start, end)) {
      repeats.push({ parents: frames.slice(0, -1).map(({ key }) => key), key: frame.key, line: frame.line });
    }
    frame.seen.set(frame.key, [frame.start, end]);
    frame.start = -1;
  }

  for (let at = 0; at < text.length; at++) {
    const char = text[at];
    if (char === ' ' || char === '\t') continue;
    if (char === '\n') line++;
    else if (char === '"' || char === "'") {
      wordStart = at;
      at = endOfString(text, at);
      wordEnd = at + 1;
    } else if (char === '/') {
      const end = endOfComment(text, at);
      while (at < end) if (text[++at] === '\n') line++;
    } else if (char === '{' || char === '[') {
      frames.push({ seen: char === '{' ? new Map() : undefined, key: '0', start: -1, line });
      if (frames.length > limits.nesting) {
        const message = `The file nests deeper than the limit of ${limits.nesting} levels.`;
        throw new TokenError({ file, line, message, remedy: 'Flatten its groups.' });
      }
    } else if (char === ':') {
      const frame = frames.at(-1);
      if (!frame?.seen || frame.start >= 0) continue;
      frame.key = keyOf(text.slice(wordStart, wordEnd));
      frame.start = at + 1;
      frame.line = line;
      wordStart = wordEnd;
    } else if (char === ',' || char === '}' || char === ']') {
      endMember(at);
      if (char !== ',') frames.pop();
    } else {
      if (wordEnd !== at) wordStart = at;
      wordEnd = at + 1;
    }
  }
  return repeats;
}
