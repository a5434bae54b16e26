import { asText, dig } from '../../data.ts';
import { limits } from '../../limits.ts';
import { TokenError } from '../../problems.ts';
import { parser } from '../parsers.ts';
import type { Document } from '../source.ts';

export type Dialect = 'css' | 'scss' | 'less';

export function dialectOf(file: string): Dialect {
  if (/\.scss$/i.test(file)) return 'scss';
  return /\.less$/i.test(file) ? 'less' : 'css';
}

/**
 * Less without its line comments and its JavaScript. postcss-less loses its place at a quote in either, as
 * in Bootstrap 3 and Ant Design.
 */
function plainLess(text: string): string {
  const pieces = /\/\*[^]*?(?:\*\/|$)|"[^"\n]*"|'[^'\n]*'|url\([^()\n]*\)|(\/\/.*)|(`[^`]*`)/g;
  return text.replace(pieces, (piece, comment?: string, script?: string) => {
    if (script) return `\`js\`${script.replace(/[^\n]/g, '')}`;
    return comment ? '' : piece;
  });
}

/** Parses CSS, SCSS or Less as text. No plugin runs, and no source map is opened. */
export function parseSheet(text: string, file: string): Document {
  const dialect = dialectOf(file);
  const { parse } = dialect === 'css' ? parser('postcss') : parser(`postcss-${dialect}`);
  const source = dialect === 'less' ? plainLess(text) : text;
  if (dialect === 'less' && source.length > limits.less) {
    const message = `The file is longer than the limit for Less of ${limits.less} characters.`;
    throw new TokenError({ file, message, remedy: 'Split it, and name all the parts.' });
  }
  try {
    return {
      file,
      data: undefined,
      repeats: new WeakMap(),
      sheet: parse(source, { map: { prev: false } }),
    };
  } catch (error) {
    const line = Number(dig(error, 'line')) || undefined;
    const written = line ? (text.split('\n', line).at(-1) ?? '') : '';
    let remedy = 'Look for a missing semicolon, quote or bracket there or on the line before.';
    if (/^(<{7}|={7}|>{7})/m.test(text)) remedy = 'Resolve the merge conflict.';
    else if (/^```/m.test(text)) remedy = 'Remove the Markdown fence around the stylesheet.';
    else if (dialect === 'css' && /^\s*\/\/|#\{/.test(written))
      remedy = 'If this is Sass, end its name in .scss.';
    const reason = asText(dig(error, 'reason')) ?? 'It cannot be parsed';
    throw new TokenError({
      file,
      line,
      message: `Syntax error: ${reason.split('\n', 1).join('').slice(0, 80)}.`,
      remedy,
    });
  }
}
