import { SHADE_KEYS } from '../../color/palette.ts';
import { accentColors, grayColors } from '../../theme/generated/settings.ts';
import { stock } from '../../theme/generated/stock.ts';
import { fold } from '../data.ts';
import { quote, TokenError } from '../problems.ts';

const variablesOf = (name: string): string[] => SHADE_KEYS.map((key) => `--${name}-${key}`);

/**
 * Throws unless each name is safe to write into CSS and TypeScript as it is, and its variables are its own.
 * Names that differ only in case would work, but not for the people reading them.
 */
export function checkColorNames(names: readonly string[]): void {
  const builtIn = [...accentColors, ...grayColors, 'accent', 'focus', 'auto'];
  const owners = new Map(
    [...stock.variables, ...builtIn.flatMap(variablesOf)].map((variable) => [variable, 'one of Dozen’s own']),
  );
  for (const name of names) {
    const fail = (message: string, remedy: string): TokenError =>
      new TokenError({ message: `The colour name ${quote(name)} ${message}.`, remedy });
    if (!/^\p{L}[\p{L}\p{M}\p{N}_-]{0,63}$/u.test(name)) {
      throw fail(
        'cannot be part of a CSS variable',
        'Start with a letter, and use up to 64 letters, digits, - and _.',
      );
    }
    // Style Dictionary drops a group with such a name, and says nothing.
    if (name in Object.prototype || name === 'prototype')
      throw fail('is reserved in JavaScript', 'Choose another name.');
    if (name.endsWith('-gray'))
      throw fail('ends like the gray of another colour', 'Choose another name, or map it as the gray.');
    const taken = variablesOf(fold(name)).find((variable) => owners.has(variable));
    if (taken)
      throw fail(
        `collides with ${owners.get(taken)}, on ${taken}`,
        `Choose another name, such as ${quote(`brand-${name}`)}.`,
      );
    for (const variable of variablesOf(fold(name))) owners.set(variable, `the colour ${quote(name)}`);
  }
}
