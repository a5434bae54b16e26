import { words } from '../../data.ts';
import type { TokenSet } from '../../tokens.ts';
import { fontRoles } from '../config.ts';
import { mapFont } from '../map-fonts.ts';
import { type Guess, isUsable, rank } from './guess.ts';

const roleWords = {
  body: /^(body|sans|base|default|text|plain|primary|main|brand|regular)$/,
  heading: /^(headings?|headlines?|display|titles?|h)$/,
  code: /^(mono|monospaced?|code)$/,
};
const neutralWords = /^(fonts?|family|families|typeface|typography|stack|global|core|theme|sys|ref|\d+)$/;
/** Fonts for one script, or for symbols. */
const specialWords =
  /^(cjk|han|ja|jp|japanese|ko|kr|korean|zh|sc|tc|chinese|ar|arabic|he|hebrew|th|thai|devanagari|icons?|emoji|symbols?|math)$/;

function cost(role: keyof typeof roleWords, path: string, stack: string): number {
  const own = words(path);
  const isNamedAs = (other: keyof typeof roleWords): boolean =>
    own.some((word) => roleWords[other].test(word));
  if (role === 'body' ? isNamedAs('code') || isNamedAs('heading') : !isNamedAs(role)) return Infinity;
  if (/^(inherit|initial|unset)\b/.test(stack)) return Infinity;
  const others = own.map((word, at): number => {
    if (specialWords.test(word)) return 10;
    if (roleWords[role].test(word) || neutralWords.test(word) || word === 'sans') return 0;
    return word === 'serif' && own[at - 1] === 'sans' ? 0 : 1;
  });
  // A stack that is only a variable says less than one that names its fonts.
  const start =
    (isNamedAs(role) ? 0 : 1.5) + (/^var\([^,]*\)$/.test(stack) ? 1.5 : 0) - (own.includes('body') ? 0.5 : 0);
  const total = others.reduce((sum, each) => sum + each, start);
  return total < 10 ? total : Infinity;
}

export function guessFonts(set: TokenSet): Guess<string>[] {
  const fonts = [...set.tokens].flatMap(([path, { type, value }]) => {
    const isFont =
      type === 'fontFamily' || (type === 'string' && /\b(font|family|typeface)$/.test(words(path).join(' ')));
    return isFont
      ? {
          path,
          stack: [value]
            .flat()
            .filter((name) => typeof name === 'string')
            .join(', '),
        }
      : [];
  });
  return fontRoles.map((role) =>
    rank(
      `font ${role}`,
      fonts.map(({ path, stack }) => ({ source: path, path, value: stack, cost: cost(role, path, stack) })),
      0.25,
      (path) => isUsable(() => mapFont(role, path, set)),
    ),
  );
}
