import * as layout from '../../props/utilities/layout-table.ts';
import { margins } from '../../props/utilities/margin-table.ts';
import type { Utility } from '../../props/utility.ts';
import type { Declaration } from '../css/rules.ts';
import { checkCssValue, unknown } from './settings.ts';

export const UTILITIES: Utility[] = [margins, ...Object.values(layout)].flatMap((table) =>
  Object.values<Utility>(table),
);

/** What the layout or margin prop with this id declares for a value. */
export function utilityDeclarations(setting: string, id: string, value: string): Declaration[] {
  const { property = '', values = {}, other } = UTILITIES.find((each) => each.id === id) ?? {};
  const css = Object.hasOwn(values, value) ? values[value] : other?.(value);
  // A bare number is no length, and so is a step that does not exist.
  const isStep = '9' in values && /^(-?\d+|true|false|null)$/.test(css ?? '');
  if (css === undefined || isStep)
    throw unknown(setting, 'value', value, [...Object.keys(values), ...(other ? ['or a CSS length'] : [])]);
  checkCssValue(setting, css);
  const declaration: Declaration = [property.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`), css];
  return /width|height|basis/i.test(property) ? [['box-sizing', 'border-box'], declaration] : [declaration];
}
