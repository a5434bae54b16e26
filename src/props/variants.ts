import { warnUnknown } from '../warn.ts';
import { pageLacks } from './configured.ts';
import { classAtBreakpoint, responsiveClasses, type Responsive } from './responsive.ts';
import type { PropRule } from './rule.ts';

export interface VariantGroup<Value extends string = string, IsResponsive extends boolean = boolean> {
  classes: Record<Value, string>;
  initial?: string;
  responsive?: IsResponsive;
}

/** A recipe as plain data, which is all of it that reaches the browser. */
export interface Recipe<Groups extends Record<string, VariantGroup> = Record<string, VariantGroup>> {
  base: string;
  variants: Groups;
}

type ValueOf<Key> = Key extends 'true' | 'false' ? boolean : Key;

/** Your own variants, by component. The `.d.ts` that `dozen build` writes adds them here. */
export interface CustomVariants {}

type Custom<Component> = Component extends keyof CustomVariants ? CustomVariants[Component] : never;

/**
 * The prop type of one of a recipe's variants, as in `Variant<typeof button, 'size'>`. A `variant` prop
 * also names its component, such as `Button` or `Select.Trigger`, to take what an app's config adds.
 */
export type Variant<R extends Recipe, Name extends keyof R['variants'], Component extends string = never> =
  NonNullable<R['variants'][Name]['responsive']> extends true
    ? Responsive<ValueOf<keyof R['variants'][Name]['classes']>>
    : ValueOf<keyof R['variants'][Name]['classes']> | Custom<Component>;

/** Ends a second class beside that of a default which was given as a prop, so that an app's `defaults` leave it alone. */
export const GIVEN = '_0';

export function variantRule(name: string, { classes: names, initial, responsive }: VariantGroup): PropRule {
  // Our rules select the private class, so that two components on one element do not take each other's size.
  const publicClass = (value: unknown, prefix = ''): string =>
    name === 'size' || name === 'variant' ? ` ${prefix}dz-${name}-${value as string}` : '';
  const own = initial ? ` ${names[initial]}` : '';
  const fallback = own && own + publicClass(initial);
  const classes = new Map<unknown, string>(
    Object.entries(names).map(([value, className]) => [
      value,
      value === initial ? fallback + own + GIVEN : ` ${className}${publicClass(value)}`,
    ]),
  );
  if (names.true) classes.set(true, ` ${names.true}`).set(false, ` ${names.false ?? names.true + GIVEN}`);

  function classAt(value: unknown, suffix: string, breakpoint?: string): string {
    const key = typeof value === 'number' ? String(value) : (value as string);
    const className = classes.get(key);
    if (className)
      return suffix
        ? ` ${classAtBreakpoint(names[key] ?? '', suffix)}${publicClass(key, `${breakpoint}:`)}`
        : className;
    // An app's config may have added the variant. Its rules then replace those of the default.
    const mayBeCustom = name === 'variant' && typeof value === 'string';
    if (
      process.env.NODE_ENV !== 'production' &&
      (!mayBeCustom || pageLacks(`${names[initial ?? '']}-${key}`))
    )
      warnUnknown(name, value, Object.keys(names));
    return mayBeCustom ? own + publicClass(value) : suffix ? '' : fallback;
  }

  function resolve(value: unknown): string {
    if (!responsive) return classAt(value, '');
    const lacksInitial = typeof value === 'object' && (value as { initial?: unknown }).initial == null;
    return (lacksInitial ? fallback : '') + responsiveClasses(value, classAt);
  }

  return { classes, fallback, resolve };
}
