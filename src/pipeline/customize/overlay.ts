import { suffixOf } from '../../props/responsive.ts';
import { type Declaration, narrow, printRules, type Rule } from '../css/rules.ts';
import type { Customized } from './customize.ts';

/** Properties that override one another, such as `padding` and `padding-inline`. */
const FAMILIES = [
  /^(margin)(-|$)/,
  /^(padding)(-|$)/,
  /^(background)(-|$)/,
  /^(outline)(-|$)/,
  /^(overflow)(-[xy]|$)/,
  /^(animation)(-|$)/,
  /^(transition)(-|$)/,
  /^(text-decoration)(-|$)/,
  /^border-.*radius$/,
  /^border(?!-(collapse|spacing))/,
  /^(font|line-height$)/,
  /^(inset|top$|right$|bottom$|left$)/,
  /^(row-|column-)?gap$/,
  /^flex(-(grow|shrink|basis))?$/,
  /^flex-(flow|direction|wrap)$/,
  /^grid(-|$)/,
  /^(place|align|justify)-/,
  /^(white-space|text-wrap)/,
  /^(width|inline-size)$/,
  /^(height|block-size)$/,
];

const familyOf = ([property]: Declaration): RegExp | string =>
  FAMILIES.find((family) => family.test(property)) ?? property;

/** Matches an element that has a value for a container breakpoint. */
const QUERIES_CONTAINER = `[class*=${suffixOf('@')}]`;

/**
 * The rules that, loaded after the published sheet, make it act as the customized one. They take back
 * what no longer applies, add what is new, and repeat whatever has to go on beating those.
 *
 * Two overlays would undo each other's order, so each element belongs to one: that of `containers.css`
 * if it queries a container, and that of `theme.css` otherwise.
 */
export function overlay({ chunks, lost, marks }: Customized, elements: 'containers' | 'others'): string {
  const touched = new Set(lost.flatMap(({ declarations }) => declarations.map(familyOf)));
  const undone = lost.map((rule) => ({
    ...rule,
    declarations: rule.declarations.map(([property]): Declaration => [property, 'revert']),
  }));
  const repeated = chunks.flat().flatMap((rule): Rule[] => {
    if (rule.isNew) for (const declaration of rule.declarations) touched.add(familyOf(declaration));
    const declarations = rule.declarations.filter((declaration) => touched.has(familyOf(declaration)));
    return declarations.length > 0 ? [{ ...rule, declarations }] : [];
  });

  const test = elements === 'containers' ? QUERIES_CONTAINER : `:not(${QUERIES_CONTAINER})`;
  const narrowed = [...undone, ...repeated].map((rule) => ({
    ...rule,
    selectors: rule.selectors.map((selector) => narrow(selector, test)),
  }));
  return printRules([...marks, ...narrowed]);
}
