import { warn, warnUnknown } from '../warn.ts';
import { accentColors, grayColors } from './generated/settings.ts';

const STOCK: readonly string[] = [...accentColors, ...grayColors];
const pending = new Set<string>();

/**
 * Warns about a colour that no stylesheet defines. Only the page can tell: `dozen build` adds
 * names, and `dozen css` removes them.
 */
export function checkColor(prop: string, name: unknown): void {
  if (typeof name !== 'string') return warnUnknown(prop, name, accentColors);
  if (typeof document === 'undefined' || pending.has(name)) return;
  pending.add(name);
  // Reading styles during a render would force a layout for each component.
  setTimeout(() => {
    pending.delete(name);
    if (typeof document === 'undefined') return;
    const page = getComputedStyle(document.documentElement);
    const hasStylesheet = page.getPropertyValue('--cursor-link') !== '';
    if (!hasStylesheet || page.getPropertyValue(`--${name}-9`) !== '') return;
    if (!STOCK.includes(name))
      return warnUnknown(prop, name, [...accentColors, 'or a name from your `dozen build` stylesheet']);
    warn(
      `The stylesheet lacks the colour "${name}". If your source does not spell it out, add it to \`colors\` of dozen-ui/postcss. Or run \`dozen css\` again, with \`--color ${name}\`.`,
    );
  });
}
