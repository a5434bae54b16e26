import type { Context } from 'react';

/** What the hook from a `create…Scope` function gives: a private set of contexts for each primitive. */
type Scope = Record<string, unknown[] | undefined>;

const isScope = ([name]: [string, unknown]): boolean => name.startsWith('__scope');

/** A part's scope prop, if it has one, to hand on. */
export const scopeOf = (props: object): object => Object.fromEntries(Object.entries(props).filter(isScope));

export function withoutScope<Props extends object>(props: Props): Props {
  return Object.fromEntries(Object.entries(props).filter((entry) => !isScope(entry))) as Props;
}

/** The context that a part's scope prop names, or the usual one. */
export function scoped<Value>(usual: Context<Value>, props: object, name: string, index = 0): Context<Value> {
  const scope = (props as Record<string, Scope | undefined>)[`__scope${name}`];
  return (scope?.[name]?.[index] as Context<Value> | undefined) ?? usual;
}
