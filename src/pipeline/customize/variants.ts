import type { VariantGroup } from '../../props/variants.ts';
import type { Manifest } from '../css/manifest.ts';
import { quote, TokenError } from '../problems.ts';
import { chunkWith, type Draft, groupsOf, selectorsOf } from './draft.ts';
import type { Values } from './look-values.ts';
import { checkVariant, type Looks, readLooks, type State } from './looks.ts';
import { paintRules } from './paint.ts';
import { checkComponent, shortName, type Target, targetsOf } from './parts.ts';
import { type Customization, unknown } from './settings.ts';

export interface CustomVariant {
  component: string;
  name: string;
  /** The built-in variant that it extends. */
  base: string;
  looks: Record<'light' | 'dark', Looks>;
  /** The states that the config spells out. */
  given: State[];
  targets: Target[];
  reaches: (target: Target) => boolean;
}

/** Components that have one set of variants between them, under the name that their prop types give it. */
const FAMILIES: Record<string, string[]> = {
  Toggle: ['Toggle', 'ToggleGroup', 'Toolbar'],
  'DropdownMenu.Content': ['DropdownMenu.Content', 'ContextMenu.Content', 'Menubar.Content'],
  Button: ['Button', 'Form.Submit'],
  TextField: ['TextField', 'Form.Control'],
};

function familyOf(component: string): [name: string, members: string[]] {
  const isMember = (member: string): boolean => component === member || component.startsWith(`${member}.`);
  return Object.entries(FAMILIES).find(([, members]) => members.some(isMember)) ?? [component, [component]];
}

export function readVariants(
  manifest: Manifest,
  given: Customization['variants'] = {},
  values: Values,
): CustomVariant[] {
  return Object.entries(given).flatMap(([written, variants]) => {
    checkComponent(manifest, 'variants', written, 'variant');
    const [component, members] = familyOf(shortName(written));
    const all = members.flatMap((member) => targetsOf(manifest, member).get('variant') ?? []);
    const reaches = ({ className }: Target): boolean => all.some((each) => each.className === className);
    // A part that is built on another has its class, and needs no rules of its own.
    const targets = all.filter(({ bases }) => !all.some((each) => bases.includes(each.className)));
    const [group] = targets.flatMap((target) => groupsOf(target, 'variant'));
    const builtIn = Object.keys(group?.classes ?? {});

    return Object.entries(variants).map(([name, config]): CustomVariant => {
      const setting = `variants.${written}.${name}`;
      if (!/^[a-z][a-z\d_-]*$/i.test(name) || builtIn.includes(name)) {
        throw new TokenError({
          message: `variants.${written}: ${quote(name)} ${builtIn.includes(name) ? 'is built in' : 'cannot name a variant'}.`,
          remedy: 'Choose a new name that starts with a letter and has only letters, digits, - and _.',
        });
      }
      checkVariant(setting, config);
      const base = config.extends ?? group?.initial ?? '';
      if (!builtIn.includes(base)) throw unknown(`${setting}.extends`, 'variant', base, builtIn);
      // A classic button is a solid one with a bevel.
      const like = base === 'classic' && component.endsWith('Button') ? 'solid' : base;
      const looks = {
        light: readLooks(setting, config, like, values, 'light'),
        dark: readLooks(setting, config, like, values, 'dark'),
      };
      const states = (['hover', 'pressed'] as const).filter((state) => config[state] !== undefined);
      return { component, name, base, looks, given: states, targets, reaches };
    });
  });
}

/** Styles some elements, which have the classes of the default variant, as a custom one. */
export function applyVariant(
  draft: Draft,
  variant: CustomVariant,
  target: Target,
  group: VariantGroup,
  elements: string,
): void {
  const gain = selectorsOf(group.classes[variant.base] ?? '');
  const has = selectorsOf(group.classes[group.initial ?? ''] ?? '');
  const only = (some: string[], others: string[]): string[] => some.filter((each) => !others.includes(each));
  draft.swaps.push({ elements, gain: only(gain, has), lose: only(has, gain) });

  const classes = target.styles.flatMap((styles) => styles.classes);
  const plain = [...classes.flatMap(selectorsOf), ...gain];
  const edge = draft.chunks
    .flat()
    .filter(
      ({ conditions, selectors }) =>
        conditions.length === 0 && selectors.some((each) => plain.includes(each)),
    )
    .flatMap(({ declarations }) => declarations)
    .findLast(([property]) => property === 'box-shadow')?.[1];
  chunkWith(draft, [...classes, ...gain.map((each) => each.slice(1))]).push(
    ...paintRules({
      ...variant,
      className: target.className,
      elements,
      edge: edge?.includes('none') ? undefined : edge,
    }),
  );
}
