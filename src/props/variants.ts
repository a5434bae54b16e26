import { warnUnknown } from '../warn.ts';
import { responsiveClasses, type Responsive } from './responsive.ts';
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

/** The prop type of one of a recipe's variants, as in `Variant<typeof button, 'size'>`. */
export type Variant<R extends Recipe, Name extends keyof R['variants']> =
  NonNullable<R['variants'][Name]['responsive']> extends true
    ? Responsive<ValueOf<keyof R['variants'][Name]['classes']>>
    : ValueOf<keyof R['variants'][Name]['classes']>;

export function variantRule(name: string, { classes: names, initial, responsive }: VariantGroup): PropRule {
  // Our rules select the private class, so that two components on one element do not take each other's size.
  const publicClass = (value: unknown, prefix = ''): string =>
    name === 'size' || name === 'variant' ? ` ${prefix}dz-${name}-${value as string}` : '';
  const classes = new Map<unknown, string>(
    Object.entries(names).map(([value, className]) => [value, ` ${className}${publicClass(value)}`]),
  );
  if (classes.has('true'))
    classes.set(true, classes.get('true') ?? '').set(false, classes.get('false') ?? '');
  const fallback = classes.get(initial) ?? '';

  function classAt(value: unknown, suffix: string, breakpoint?: string): string {
    const key = typeof value === 'number' ? String(value) : (value as string);
    const className = classes.get(key);
    if (className !== undefined)
      return suffix ? ` ${names[key]}${suffix}${publicClass(key, `${breakpoint}:`)}` : className;
    if (process.env.NODE_ENV !== 'production') warnUnknown(name, value, Object.keys(names));
    return suffix ? '' : fallback;
  }

  function resolve(value: unknown): string {
    if (!responsive) return classAt(value, '');
    const lacksInitial = typeof value === 'object' && (value as { initial?: unknown }).initial == null;
    return (lacksInitial ? fallback : '') + responsiveClasses(value, classAt);
  }

  return { classes, fallback, resolve };
}
