import { accentRule } from '../../color/rules.ts';
import { presetClass } from '../../props/preset.ts';
import { utilityClass } from '../../props/utility.ts';
import { GIVEN, type VariantGroup } from '../../props/variants.ts';
import { radiusValues } from '../../theme/generated/settings.ts';
import type { Manifest } from '../css/manifest.ts';
import { classesIn, newRule, type Rule } from '../css/rules.ts';
import { isData } from '../data.ts';
import { quote, TokenError } from '../problems.ts';
import type { Breakpoint } from './breakpoints.ts';
import { chunkWith, type Draft, groupsOf, selectorsOf } from './draft.ts';
import { checkComponent, classOf, shortName, type Target, targetsOf } from './parts.ts';
import { type Customization, unknown } from './settings.ts';
import { utilityDeclarations } from './utilities.ts';
import { applyVariant, type CustomVariant } from './variants.ts';

export interface DefaultsContext {
  manifest: Manifest;
  breakpoints: readonly Breakpoint[];
  /** The names that `color` takes. */
  colors: readonly string[];
  variants: readonly CustomVariant[];
}

interface Default {
  /** Its path in the config. */
  setting: string;
  component: string;
  prop: string;
  value: unknown;
  target: Target;
}

/** A default's value at each breakpoint. The one that has no condition comes first. */
function valuesOf(
  { setting, value }: Default,
  breakpoints: readonly Breakpoint[],
): [value: string, ...conditions: string[]][] {
  const byName = isData(value) ? value : { initial: value };
  const names = ['initial', ...breakpoints.map(({ name }) => name)];
  const stranger = Object.keys(byName).find((name) => !names.includes(name));
  if (stranger !== undefined) throw unknown(setting, 'breakpoint', stranger, names);
  return names.flatMap((name, index) => {
    if (!Object.hasOwn(byName, name)) return [];
    const own = byName[name];
    const condition = breakpoints[index - 1]?.condition;
    return [[typeof own === 'string' ? own : quote(own), ...(condition ? [condition] : [])]];
  });
}

function checkPlain({ setting, prop, value }: Default): void {
  if (isData(value))
    throw new TokenError({ message: `${setting}: ${prop} is not responsive.`, remedy: 'Give one value.' });
}

function applyScope(
  draft: Draft,
  each: Default,
  select: (test: string) => string,
  colors: readonly string[],
): void {
  const { setting, prop, value } = each;
  checkPlain(each);
  const valid: readonly unknown[] = { color: colors, radius: radiusValues }[prop] ?? [true, false];
  if (!valid.includes(value)) throw unknown(setting, prop, value, valid.map(String));
  const attribute = { color: 'data-accent-color', radius: 'data-radius' }[prop] ?? 'data-high-contrast';
  const elements = select(`:not([${attribute}])`);
  draft.swaps.push({ elements, gain: [`[${attribute}]`, `[${attribute}=${String(value)}]`], lose: [] });
  // The colours' own rules are not among the chunks, and the app's own colours have none there.
  if (prop === 'color')
    draft.chunks[0]?.push(newRule(elements, Object.entries(accentRule(String(value)).vars)));
}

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

function applyGroups(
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

  for (const [value, ...conditions] of valuesOf(each, context.breakpoints)) {
    if (!valid.includes(value)) throw unknown(setting, prop, value, valid);
    for (const group of groups) {
      const [test, has] = whenMissing(group, preset);
      // An element with a custom variant has the default's classes too.
      const elements = select(test + custom.map(({ name }) => `:not(.dz-variant-${name})`).join(''));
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

function applyUtility(
  draft: Draft,
  each: Default,
  id: string,
  select: (test: string) => string,
  context: DefaultsContext,
): void {
  const isPreset = each.target.styles.some(({ presets }) => presets.includes(each.prop));
  const elements = select(isPreset ? `.${presetClass(each.prop)}` : '');
  const added = valuesOf(each, context.breakpoints).map(([value, ...conditions]) =>
    newRule(elements, utilityDeclarations(each.setting, id, value), ...conditions),
  );
  const firstBreakpoint = utilityClass({ id, property: '' }, '_1');
  const rules =
    draft.chunks.find((chunk) => chunk.some((rule) => classesIn(rule).includes(firstBreakpoint))) ?? [];
  // A given prop comes later and wins. A preset is such a prop, and has to lose.
  if (isPreset) rules.push(...added);
  else rules.unshift(...added);
}

function readDefaults(manifest: Manifest, given: Customization['defaults'] = {}): Default[] {
  return Object.entries(given).flatMap(([name, props]) => {
    checkComponent(manifest, 'defaults', name);
    const component = shortName(name);
    const targets = targetsOf(manifest, component);
    return Object.entries(props).flatMap(([prop, value]) => {
      const own = targets.get(prop);
      if (!own) throw unknown(`defaults.${name}`, 'styling prop', prop, [...targets.keys()]);
      return own.map((target) => ({ setting: `defaults.${name}.${prop}`, component, prop, value, target }));
    });
  });
}

/** Styles each element whose prop was left out as if it had been given the config's value. */
export function applyDefaults(
  draft: Draft,
  given: Customization['defaults'],
  context: DefaultsContext,
): void {
  const all = readDefaults(context.manifest, given);
  // Of two defaults for one part, that of the part itself beats one that is passed down to it.
  const rank = ({ component, target }: Default): number => Number(target.className === classOf(component));
  const kept = new Map(
    all.toSorted((a, b) => rank(a) - rank(b)).map((each) => [`${each.target.className} ${each.prop}`, each]),
  );

  for (const each of kept.values()) {
    const { prop, target } = each;
    // And `Form.Submit` beats the `Button` that it is built on.
    const narrower = [...kept.values()].filter(
      (other) => other !== each && other.prop === prop && other.target.bases.includes(target.className),
    );
    const select = (test: string): string => {
      const tests = test + narrower.map((other) => `:not(.${other.target.className})`).join('');
      return `.${target.className}${tests && `:where(${tests})`}`;
    };
    const utility = target.styles.find(({ utilities }) => utilities[prop])?.utilities[prop];
    if (groupsOf(target, prop).length > 0) applyGroups(draft, each, select, context);
    else if (utility) applyUtility(draft, each, utility, select, context);
    else applyScope(draft, each, select, context.colors);
  }
}
