import { stock } from '../../../theme/generated/stock.ts';
import { words } from '../../data.ts';
import type { TokenSet } from '../../tokens.ts';
import { groupsOf } from '../groups.ts';
import { inPixels, isLength, type Length, type Lengths, mapLengths } from '../map-lengths.ts';
import { type Guess, isUsable, type Option, rank } from './guess.ts';

const endings = {
  radius: /\b(radius|radii|corners?|rounded)$/,
  space: /(?<!letter |paragraph |word |line )\b(spaces?|spacings?|spacers?)$/,
};
const neutralWords =
  /^(radius|radii|corners?|rounded|border|spac(e|ing|er)s?|sizes?|dimensions?|layout|shape|base|default|global|core|theme|sys|ref|primitives?|css|vars|light)$/;

export function guessLengths(set: TokenSet, setting: 'radius' | 'space'): Guess<string> {
  const ownWords = (path: string): string[] => words(path).filter((word) => !/^(base|default)$/.test(word));
  const isNamed = (path: string): boolean => endings[setting].test(ownWords(path).join(' '));
  const cost = (path: string): number => words(path).filter((word) => !neutralWords.test(word)).length;
  const lengthAt = (path: string): string[] => {
    const value = set.tokens.get(path)?.value;
    return (typeof value === 'string' || typeof value === 'number') && isLength(value) ? [String(value)] : [];
  };

  const { nested, flat } = groupsOf(set);
  const groups = [...nested, ...flat].flatMap(([path, members]): Option<string>[] => {
    const lengths = isNamed(path) ? [...members.values()].flatMap(lengthAt) : [];
    const value = `${lengths.slice(0, 4).join(' ')}${lengths.length > 4 ? ' …' : ''}`;
    return lengths.length > 2 ? [{ source: path, path, value, cost: cost(path) + 1 / lengths.length }] : [];
  });
  // One radius, as in shadcn/ui and Bootstrap, is that of a button. One spacing could be any step.
  const singles = (setting === 'radius' ? [...set.tokens.keys()] : [])
    .filter((path) => /rad|corner|round/i.test(path) && isNamed(path) && cost(path) < 2)
    .flatMap((path) => {
      const [value] = lengthAt(path);
      const isPill = parseFloat(value ?? '') * (value?.endsWith('em') ? 16 : 1) > 32;
      // `radius-sm` and the like are derived from `radius`, while a nested group outranks its own members.
      const own = flat.has(`${path}-*`) ? -0.1 : 0.6;
      return value === undefined || isPill ? [] : { source: path, path, value, cost: cost(path) + own };
    });
  const { steps } = stock[setting];
  function fits(path: string): boolean {
    let mapped: Lengths = {};
    if (!isUsable(() => ([mapped] = mapLengths(setting, path, set, steps)))) return false;
    // A scale that is numbered like ours may still run to 8rem, which would turn every card into a pill.
    const isHuge = ([step, own]: [string, Length]): boolean =>
      inPixels(mapped[step] ?? own) > inPixels(own) * 4;
    return set.tokens.has(path) || !Object.entries(steps).some(isHuge);
  }
  return rank(setting, [...singles, ...groups], 0.02, fits);
}
