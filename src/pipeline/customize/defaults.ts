import { accentRule } from '../../color/rules.ts';
import { presetClass } from '../../props/preset.ts';
import { utilityClass } from '../../props/utility.ts';
import { radiusValues } from '../../theme/generated/settings.ts';
import type { Manifest } from '../css/manifest.ts';
import { classesIn, newRule } from '../css/rules.ts';
import { checkPlain, type Default, type DefaultsContext, valuesOf } from './default.ts';
import { type Draft, groupsOf } from './draft.ts';
import { checkComponent, classOf, shortName, targetsOf } from './parts.ts';
import { applyGroups } from './recipe-defaults.ts';
import { type Customization, unknown } from './settings.ts';
import { utilityDeclarations } from './utilities.ts';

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
    draft.chunks
      .find((rules) => rules.length > 0)
      ?.push(newRule(elements, Object.entries(accentRule(String(value)).vars)));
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
