import { isData, isList } from '../data.ts';
import { BadValue, list, quote } from '../problems.ts';
import type { RawToken } from '../read/source.ts';
import { Link, Template } from './links.ts';
import { memberType, standardComposites, type Typed } from './values.ts';

/** For a type, the types whose values it would take without complaint, and get wrong. */
const unfitTargets = new Map([
  ['dimension', ['fontWeight']],
  ['duration', ['fontWeight', 'dimension']],
  ['lineHeight', ['fontWeight']],
  ['fontWeight', ['dimension', 'duration', 'color', 'fontFamily']],
  ['fontFamily', ['dimension', 'duration', 'color', 'fontWeight']],
  ['color', ['fontWeight', 'fontFamily']],
]);

/** Throws if an alias in a value, or in a member of it, points at a token of a type that does not fit. */
export function checkAliasTypes(
  value: unknown,
  type: string | undefined,
  declaredType: (target: RawToken) => string | undefined,
): void {
  if (type === undefined) return;
  if (value instanceof Link) {
    const found = value.inside.length === 0 ? declaredType(value.target) : undefined;
    if (!found || !unfitTargets.get(type)?.includes(found)) return;
    throw new BadValue(
      `It needs a ${type}, but ${quote(value.target.path)} is a ${found}.`,
      'Correct the alias or the type.',
    );
  }
  if (value instanceof Template || isList(value)) {
    for (const part of isList(value) ? value : value.parts) checkAliasTypes(part, type, declaredType);
  } else if (isData(value) && standardComposites.has(type)) {
    for (const [key, member] of Object.entries(value)) checkAliasTypes(member, memberType(key), declaredType);
  }
}

const keyword = /^(none|inherit|initial|unset|revert|var\(.*)$/i;
/** Figma gives the name of a font's style, and Tokens Studio knows the German ones. */
const styleName =
  /thin|hairline|light|normal|regular|book|roman|medium|bold|demi|black|heavy|italic|oblique|condensed|text|buch|fett|kräftig|leicht|mager|^\d+ /i;
const strokeStyle = /^(solid|dashed|dotted|double|groove|ridge|outset|inset)$/i;
const neededMembers = new Map([
  ['border', ['color', 'width', 'style']],
  ['shadow', ['color']],
  ['transition', ['duration']],
]);

/** What is wrong with a value that is kept as written, because tools disagree on what its type allows. */
export function findOddity({ type, value }: Typed): BadValue | undefined {
  const odd = (remedy: string): BadValue => new BadValue(`${quote(value)} is not a valid ${type}.`, remedy);
  if (typeof value === 'string') {
    if (keyword.test(value)) return undefined;
    if (type === 'fontWeight' && !styleName.test(value))
      return odd('Give a number from 1 to 1000 or a name such as "bold".');
    if (type === 'strokeStyle' && !strokeStyle.test(value))
      return odd('Use solid, dashed, dotted or the like.');
    if (type !== 'strokeStyle' && standardComposites.has(type) && !/[\d(]/.test(value))
      return odd('Give its members, or its value in CSS.');
    if (type === 'dimension' && /\d(px|r?em) ?\* ?[\d.]+(px|r?em)/.test(value))
      return odd('CSS cannot multiply two lengths: take the unit off one.');
    return undefined;
  }
  if (
    type === 'cubicBezier' &&
    isList(value) &&
    [value[0], value[2]].some((x) => Number(x) < 0 || Number(x) > 1)
  )
    return odd('Its first and third numbers run from 0 to 1.');
  for (const layer of [value].flat()) {
    const missing = isData(layer) && neededMembers.get(type)?.filter((key) => !Object.hasOwn(layer, key));
    // A plugin's own shape, with none of DTCG's members, is not a faulty DTCG value.
    if (missing && missing.length > 0 && (type !== 'border' || missing.length < 3))
      return odd(`Give it ${list(missing)} too.`);
  }
  return undefined;
}
