import { presetClass } from '../../props/preset.ts';
import { GIVEN, type VariantGroup } from '../../props/variants.ts';
import type { Rule } from '../css/rules.ts';
import { checkPlain, type Default, type DefaultsContext, valuesOf } from './default.ts';
import { chunkWith, type Draft, groupsOf, selectorsOf } from './draft.ts';
import { unknown } from './settings.ts';
import { applyVariant } from './variants.ts';

/** A test for an element whose prop was left out, and the classes that it has in its place. */
function whenMissing(
  { classes, initial }: VariantGroup,
  preset: string | undefined,
): [test: string, has: string[]] {
  const last = (className: string): string => selectorsOf(className).at(-1) ?? '';
  const all = Object.values(classes);
  if (preset) return [`.${preset}`, all.flatMap(selectorsOf)];
  const own = initial && classes[initial];
  if (own) return [`${last(own)}:not(${last(own)}${GIVEN})`, selectorsOf(own)];
  return [`:not(${[...all.map(last), ...(classes.true ? [last(classes.true) + GIVEN] : [])].join()})`, []];
}

/** Copies a value's rules under a condition. They go before the responsive classes, so that a given one wins. */
function copyRules(
  draft: Draft,
  group: VariantGroup,
  value: string,
  elements: string,
  conditions: string[],
): void {
  const wanted = group.classes[value] ?? '';
  const rules = chunkWith(draft, [wanted]);
  const own = Object.values(group.classes);
  const copies = rules.flatMap((rule): Rule[] => {
    const selectors = rule.selectors.filter((each) => each.replace(/:.*/, '') === `.${wanted}`);
    if (selectors.length === 0 || rule.conditions.length > 0) return [];
    return [
      {
        ...rule,
        conditions,
        selectors: selectors.map((each) => each.replace(`.${wanted}`, elements)),
        isNew: true,
      },
    ];
  });
  const isPlain = (rule: Rule): boolean =>
    rule.selectors.some(
      (each) => each.startsWith(elements) || own.includes(each.replace(/:.*/, '').slice(1)),
    );
  rules.splice(rules.findLastIndex(isPlain) + 1, 0, ...copies);
}

/** Applies a default for a prop that a recipe styles, such as `size`. */
export function applyGroups(
  draft: Draft,
  each: Default,
  select: (test: string) => string,
  context: DefaultsContext,
): void {
  const { setting, prop, target } = each;
  const groups = groupsOf(target, prop);
  const custom = context.variants.filter((variant) => prop === 'variant' && variant.reaches(target));
  const values = Object.keys(Object.assign({}, ...groups.map(({ classes }) => classes)) as object);
  const valid = [
    ...new Set([...values, ...(values.includes('true') ? ['false'] : []), ...custom.map(({ name }) => name)]),
  ];
  if (!groups.some(({ responsive }) => responsive)) checkPlain(each);
  const preset = target.styles.some(({ presets }) => presets.includes(prop)) ? presetClass(prop) : undefined;

  // An element with a custom variant has the default's classes too. It may be a part that is built on this one.
  const notCustom = context.variants
    .filter(
      (variant) =>
        prop === 'variant' &&
        (variant.reaches(target) || variant.targets.some(({ bases }) => bases.includes(target.className))),
    )
    .map(({ name }) => `:not(.dz-variant-${name})`)
    .join('');

  for (const [value, ...conditions] of valuesOf(each, context.breakpoints)) {
    if (!valid.includes(value)) throw unknown(setting, prop, value, valid);
    for (const group of groups) {
      const [test, has] = whenMissing(group, preset);
      const elements = select(test + notCustom);
      const variant = custom.find(({ name }) => name === value);
      // A list has three sizes of text, and only two of row.
      const key =
        prop === 'size' && !group.classes[value] ? (Object.keys(group.classes).at(-1) ?? '') : value;
      const gain = selectorsOf(group.classes[key] ?? '');
      if (variant) applyVariant(draft, variant, target, group, elements);
      else if (conditions.length > 0) copyRules(draft, group, key, elements, conditions);
      else if (key !== group.initial || preset)
        draft.swaps.push({ elements, gain, lose: has.filter((own) => !gain.includes(own)) });
    }
  }
}
