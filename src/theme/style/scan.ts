// In order: white space, a comment, a string, an escape or a run of name characters, anything else.
// Each pattern is short, since a regular expression that repeats a group overflows on a long data URL.
const PIECE =
  /[ \t\n\r\f]+|\/\*|\\(?:[\da-f]{1,6}(?:\r\n|[ \t\n\r\f])?|\r\n|[^])?|[\w\u0080-\uffff@#-]+|[^]/iy;
const NAME = /^(?:[\w\u0080-\uffff@#-]|\\[^\n\r\f])/;
const QUOTE_AHEAD = /[ \t\n\r\f]*["']/y;

export const CLOSERS: Record<string, string | undefined> = { '(': ')', '[': ']', '{': '}' };

export interface Scan {
  /** Joined, they give the text back. A name, string, comment or unquoted `url()` is one token. */
  tokens: string[];
  /** What ends the last token, if the text stops inside it. */
  unfinished: string;
  /** Whether a line break cuts a string short. */
  hasBrokenString: boolean;
}

export const isSpace = (token: string): boolean => /^[ \t\n\r\f]/.test(token);
export const isAtKeyword = (token: string): boolean => /^@(?:--|-?[a-z_\u0080-\uffff\\])/i.test(token);
export const isComment = (token: string): boolean => token.startsWith('/*');

function unescape(name: string): string {
  return name.replace(/\\(?:([\da-f]{1,6})\s*|([^]))/gi, (_, hex?: string, char?: string) =>
    hex ? String.fromCharCode(Math.min(parseInt(hex, 16), 0xfffd)) : (char ?? ''),
  );
}

/** Splits CSS where a browser's tokenizer would, as far as white space and brackets are concerned. */
export function scan(css: string): Scan {
  const result: Scan = { tokens: [], unfinished: '', hasBrokenString: false };
  const { tokens } = result;
  let at = 0;

  function next(): string {
    PIECE.lastIndex = at;
    const piece = PIECE.exec(css)?.[0] ?? '';
    at += piece.length;
    return piece;
  }

  function skipTo(end: string): void {
    let piece = '';
    while (piece !== end) {
      if (at === css.length) {
        result.unfinished = piece === '\\' ? `\n${end}` : end;
        return;
      }
      piece = next();
      if (end !== ')' && isSpace(piece) && /[\n\r\f]/.test(piece)) {
        result.hasBrokenString = true;
        return;
      }
    }
  }

  function opensUrl(): boolean {
    QUOTE_AHEAD.lastIndex = at;
    return unescape(tokens.at(-1) ?? '').toLowerCase() === 'url' && !QUOTE_AHEAD.test(css);
  }

  while (at < css.length) {
    const start = at;
    const piece = next();
    let extendsLast = NAME.test(piece) && NAME.test(tokens.at(-1) ?? '') && !tokens.at(-1)?.endsWith(')');
    if (piece === '/*') {
      const end = css.indexOf('*/', at);
      at = end < 0 ? css.length : end + 2;
      if (end < 0) result.unfinished = '*/';
    } else if (piece === '"' || piece === "'") skipTo(piece);
    else if (piece === '(' && opensUrl()) {
      skipTo(')');
      extendsLast = true;
    } else if (piece === '\\') result.unfinished = '\n';
    tokens.push((extendsLast ? tokens.pop() : '') + css.slice(start, at));
  }
  return result;
}
