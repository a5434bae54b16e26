import { cached } from './cache.ts';
import { CLOSERS, isAtKeyword, isComment, isSpace, scan } from './scan.ts';

const CACHE_CHARACTERS = 1_000_000;

/** Properties whose value is kept as text, where white space can be observed. An escape may spell "--". */
const RAW_PROPERTY = /^(?:--|-?\\|initial-value$|result$)/i;

interface Statement {
  tokens: string[];
  /** `{`, `}`, `;`, or nothing at the end of the text. */
  end: string;
  kind: 'at-rule' | 'selector' | 'declaration' | 'raw' | 'other';
}

const isBlank = (token: string): boolean => isSpace(token) || isComment(token);
const isDropped = (token: string): boolean => isBlank(token) && !token.startsWith('/*!');

/** Splits tokens into declarations and the preludes of rules. Unbalanced brackets give nothing. */
function toStatements(tokens: readonly string[]): Statement[] | undefined {
  const statements: Statement[] = [];
  const open: string[] = [];
  let own: string[] = [];
  let lead: string[] = [];
  let depth = 0;
  for (const token of [...tokens, '']) {
    const [name = '', second] = lead;
    const isDeclaration = depth > 0 && second === ':';
    const isRaw = isDeclaration && RAW_PROPERTY.test(name);
    if (open.length === 0 && /^[{};]?$/.test(token) && !(isRaw && token === '{')) {
      let kind: Statement['kind'] = isDeclaration ? 'declaration' : 'other';
      if (isRaw) kind = 'raw';
      else if (isAtKeyword(name)) kind = 'at-rule';
      else if (token === '{') kind = 'selector';
      statements.push({ tokens: own, end: token, kind });
      depth += Number(token === '{') - Number(token === '}');
      if (depth < 0) return undefined;
      own = [];
      lead = [];
      continue;
    }
    if (/^[([{]$/.test(token)) open.push(CLOSERS[token] ?? '');
    else if (/^[)\]}]$/.test(token) && open.pop() !== token) return undefined;
    if (lead.length < 2 && !isBlank(token)) lead.push(token);
    own.push(token);
  }
  return depth === 0 && open.length === 0 ? statements : undefined;
}

function needsNoGap(before: string, after: string, kind: Statement['kind']): boolean {
  if (/^[,(]?$/.test(before) || /^[,)]$/.test(after)) return true;
  if (kind === 'declaration') return before === ':' || after === ':' || after === '!';
  // "--" and ">" would join into the end of an HTML comment.
  return kind === 'selector' && (/^[>~]$/.test(before) || (/^[>~]$/.test(after) && !before.endsWith('-')));
}

function printStatement({ tokens, kind }: Statement): string {
  // A style query compares its value as text too, and an at-rule keeps an unknown condition as text.
  const rawFrom = tokens.findIndex((token, index) =>
    kind === 'raw'
      ? token === ':'
      : token === '(' && (kind === 'at-rule' || tokens[index - 1]?.toLowerCase() === 'style'),
  );
  let css = '';
  let before = '';
  let gap = '';
  for (const token of rawFrom < 0 ? tokens : tokens.slice(0, rawFrom + 1)) {
    if (isDropped(token)) {
      // A comment parts two tokens without being white space: "a/**/b" is neither "ab" nor "a b".
      gap = isSpace(token) ? ' ' : gap || '/**/';
    } else if (isComment(token)) css += token;
    else {
      css += (needsNoGap(before, token, kind) ? '' : gap) + token;
      before = token;
      gap = '';
    }
  }
  if (rawFrom < 0) return css;
  const raw = tokens.slice(rawFrom + 1);
  const end = raw.findLastIndex((token) => !isSpace(token)) + 1;
  if (kind !== 'raw') return css + raw.slice(0, end).join('');
  // "--x: ;" keeps its space, which older browsers need.
  const value = raw.slice(
    raw.findIndex((token) => !isSpace(token)),
    end,
  );
  return css + (value.join('') || (raw.length > 0 ? ' ' : ''));
}

function minify(css: string): string {
  const { tokens, unfinished, hasBrokenString } = scan(css);
  const isBroken = unfinished || hasBrokenString || tokens.some((token) => /^\\[\n\r\f]/.test(token));
  const statements = isBroken ? undefined : toStatements(tokens);
  // How a browser recovers from a fault can hang on a line break.
  if (!statements) return css;
  return statements
    .map((statement, index) => {
      const next = statements[index + 1];
      const isLast = next?.end === '}' && next.tokens.every(isDropped);
      const isDeclaration = statement.kind === 'declaration' || statement.kind === 'raw';
      return (
        printStatement(statement) + (statement.end === ';' && isLast && isDeclaration ? '' : statement.end)
      );
    })
    .join('');
}

const minifyCached = /* @__PURE__ */ cached(minify, CACHE_CHARACTERS);

/**
 * Removes comments and needless white space from CSS, and never changes its meaning. Text with an
 * open bracket, string or comment comes back as it was. Recent results are cached.
 */
export function minifyStyles(css: string): string {
  return minifyCached(css);
}
