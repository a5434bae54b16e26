import type { CSSProperties, ReactNode } from 'react';
import { checkingRules } from './check-rules.ts';
import { fitsSlot } from './child.ts';
import { classList, withClasses } from './class-list.ts';
import type { Output, PropRule, PropRules, Props } from './rule.ts';
import { variantRule, type Recipe } from './variants.ts';

/** A class name, a recipe, or a table of prop rules. */
type Source = string | Recipe | PropRules;

type KeysOf<S> = S extends string ? never : S extends Recipe ? keyof S['variants'] : keyof S;

export type Resolved<P, Key extends PropertyKey> = Omit<P, Key> & {
  className: string;
  style?: CSSProperties;
};

export type Resolver<Key extends PropertyKey> = <P extends object>(props: P) => Resolved<P, Key>;

const isRecipe = (source: Recipe | PropRules): source is Recipe => typeof source.base === 'string';

/**
 * Builds, once for a component, the function that turns its styling props into `className`, `style`
 * and data attributes and passes the rest through. It visits only the props that were given, and
 * one that repeats costs no look-up: this is the render path of every component.
 */
export function createResolver<Sources extends Source[]>(
  ...sources: Sources
): Resolver<KeysOf<Sources[number]>> {
  const rules = new Map<string, PropRule>();
  const bases: string[] = [];
  for (const source of sources) {
    if (typeof source === 'string') bases.push(source);
    else if (!isRecipe(source)) for (const [name, rule] of Object.entries(source)) rules.set(name, rule);
    else {
      bases.push(source.base);
      for (const [name, group] of Object.entries(source.variants)) rules.set(name, variantRule(name, group));
    }
  }
  const base = bases.filter(Boolean).join(' ');
  const defaults = [...rules].flatMap(([name, { fallback }]) => (fallback ? [{ name, fallback }] : []));

  const first = classList(base);

  function resolve(props: Props): Props {
    const attributes: Props = {};
    let output: Output | undefined;
    let classes = first;
    for (const name in props) {
      const value = props[name];
      const { last } = classes;
      if (last?.name === name && last.value === value) {
        classes = last.longer;
        continue;
      }
      const rule = rules.get(name);
      if (rule === undefined) attributes[name] = value;
      else if (value != null) {
        const listed = rule.classes?.get(value);
        const longer = withClasses(
          classes,
          listed ?? rule.resolve(value, (output ??= { attributes, variables: undefined })),
        );
        // Any other value may set a variable or an attribute too, so its rule has to run each time.
        if (listed) classes.last = { name, value, longer };
        classes = longer;
      }
    }
    for (const { name, fallback } of defaults)
      if (props[name] == null) classes = withClasses(classes, fallback);
    if (props.asChild && props.children) attributes.asChild = fitsSlot(props.children as ReactNode);
    const className = props.className ? `${classes.text} ${props.className as string}` : classes.text;
    if (className) attributes.className = base ? className : className.slice(1);
    if (output?.variables) attributes.style = Object.assign(output.variables, props.style);
    return attributes;
  }

  const checked = process.env.NODE_ENV === 'production' ? resolve : checkingRules(resolve, base);
  return checked as Resolver<KeysOf<Sources[number]>>;
}
