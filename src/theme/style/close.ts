import { CLOSERS, isAtKeyword, isComment, isSpace, scan } from './scan.ts';

/**
 * Ends whatever the CSS leaves open, as the end of a file would. The server joins styles into one
 * element, where a missing brace would swallow the rules of the next.
 */
export function closeCss(css: string): string {
  const { tokens, unfinished } = scan(css);
  const open: string[] = [];
  let ruleStart: string | undefined;
  for (const token of tokens) {
    if (isSpace(token) || isComment(token)) continue;
    ruleStart ??= token;
    const closer = token.length === 1 && CLOSERS[token];
    if (closer) open.push(closer);
    else if (token === open.at(-1)) {
      open.pop();
      if (token === '}' && open.length === 0) ruleStart = undefined;
    } else if (token === ';' && open.length === 0 && isAtKeyword(ruleStart)) ruleStart = undefined;
  }
  // A selector without a block is dropped, and "!" makes sure that this one is too.
  const ruleEnd = !ruleStart || open[0] === '}' ? '' : isAtKeyword(ruleStart) ? ';' : '!{}';
  return css + unfinished + open.reverse().join('') + ruleEnd;
}
