import { createResolver } from '../props/resolver.ts';
import type { Props } from '../props/rule.ts';
import { colorRule, highContrastRule, radiusRule } from '../props/scope.ts';
import type { Variant } from '../props/variants.ts';
import { menu, menuInset, menuItem, menuList } from '../menu/menu.css.ts';
import { panel } from '../looks/panel/panel.css.ts';
import { listText, option, options } from './picker.css.ts';

export type PickerSize = Variant<typeof listText, 'size'>;

export const listClass = `${menuList} ${menuInset} ${options}`;
export const optionClass = `${menuItem} ${option}`;

function menuSize(size: unknown): unknown {
  if (typeof size !== 'object' || size === null) return String(size) === '3' ? '2' : size;
  return Object.fromEntries(Object.entries(size).map(([breakpoint, each]) => [breakpoint, menuSize(each)]));
}

/** Makes what turns `size`, `variant` and the colour props into the attributes of a list's panel. */
export function createListResolver(
  publicClass: string,
): (size: PickerSize | undefined, props: object) => Props & { className: string } {
  const resolveMenu = createResolver(publicClass, panel, menu, colorRule, highContrastRule, radiusRule);
  const resolveText = createResolver(publicClass, listText);
  return (size, props) => {
    const resolved = resolveMenu({ ...props, size: menuSize(size) });
    // The public classes are to be there once, and to give the list's size, not that of its rows.
    const className = resolved.className.replace(publicClass, '').replace(/ \S*dz-size-\d/g, '');
    return resolveText({ ...resolved, className, size });
  };
}

/** Names a list as its control is named. */
export function nameFrom(
  control: HTMLButtonElement | HTMLInputElement | null,
): Record<string, string | undefined> {
  const ids = control?.getAttribute('aria-labelledby');
  if (ids) return { 'aria-labelledby': ids };
  return { 'aria-label': control?.getAttribute('aria-label') ?? control?.labels?.[0]?.textContent };
}
