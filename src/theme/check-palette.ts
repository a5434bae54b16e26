import { useEffect, type RefObject } from 'react';
import { ROLE_OF_STEP } from '../color/palette.ts';
import { warn } from '../warn.ts';
import type { ThemeContextValue } from './context.ts';
import { stockRoles } from './generated/stock-roles.ts';
import { nameOf } from './settings.ts';

/** Minifiers shorten `#888888` to `#888`. */
const spelledOut = (color: string): string => color.toLowerCase().replace(/^#(\w)(\w)(\w)$/, '#$1$1$2$2$3$3');

/** Warns where an app's CSS gives a step a new colour and leaves its role as it was. */
function checkPalette(element: Element, aliases: Record<string, string>): void {
  const style = getComputedStyle(element);
  const read = (name: string, key: string): string =>
    spelledOut(style.getPropertyValue(`--${name}-${key}`).trim());

  function check(name: string, usual: (key: string) => string[]): void {
    const behind = Object.entries(ROLE_OF_STEP).filter(([step, role]) => {
      const color = read(name, step);
      // The Display-P3 scales of Radix Colors are the stock colours in another spelling.
      const isNew = color !== '' && !color.startsWith('color(') && !usual(step).includes(color);
      return isNew && read(name, role) !== '' && usual(role).includes(read(name, role));
    });
    if (behind.length === 0) return;
    const steps = behind.map(([step]) => `--${name}-${step}`).join(', ');
    const roles = behind.map(([, role]) => `--${name}-${role}`).join(', ');
    warn(
      `Your CSS overrides ${steps} but not ${roles}, which components use, so they keep their old colour. Run \`dozen migrate\` to add the roles, or make the colour with \`dozen build\`.`,
    );
  }

  for (const [name, stock] of Object.entries(stockRoles)) check(name, (key) => stock[key]?.split(' ') ?? []);
  for (const [alias, name] of Object.entries(aliases)) check(alias, (key) => [read(name, key)]);
}

/** For development only. A nested Theme is checked only if it has a class or a style, as each check reads many styles. */
export function usePaletteCheck(
  self: RefObject<HTMLElement | null>,
  { accentColor, resolvedGrayColor: gray, appearance }: ThemeContextValue,
  className: string | undefined,
): void {
  const accent = nameOf(accentColor);
  useEffect(() => {
    const element = self.current;
    if (!element) return undefined;
    if (!className && !element.style.length && element.dataset.isRootTheme !== 'true') return undefined;
    const timer = setTimeout(() => element.isConnected && checkPalette(element, { accent, gray }));
    return () => clearTimeout(timer);
  }, [self, accent, gray, appearance, className]);
}
