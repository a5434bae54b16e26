import { use, type Context } from 'react';
import type { PropRule, PropRules } from '../../../props/rule.ts';
import { warn } from '../../../warn.ts';

export type MenuName = 'DropdownMenu' | 'ContextMenu' | 'Menubar';

/** What the hook from a `create…Scope` function gives: a private set of contexts for each primitive. */
type Scope = Record<string, unknown[] | undefined>;

export function scopeOf(props: object, name: MenuName): Scope | undefined {
  return (props as Record<string, Scope | undefined>)[`__scope${name}`];
}

/** The context that a part's scope prop names, or the usual one. */
export function scoped<Value>(
  usual: Context<Value>,
  props: object,
  name: MenuName,
  index = 0,
): Context<Value> {
  return (scopeOf(props, name)?.[name]?.[index] as Context<Value> | undefined) ?? usual;
}

/** Reads what a Root provides. A part that has none warns, and renders what it can. */
export function useRoot<Value>(
  usual: Context<Value | undefined>,
  props: object,
  name: MenuName,
  index = 0,
): Value | undefined {
  const value = use(scoped(usual, props, name, index));
  if (!value && process.env.NODE_ENV !== 'production') {
    const parent = `${name}.${index === 0 ? 'Root' : 'Menu'}`;
    warn(`A part of ${name} has no ${parent} above it, so it does nothing. Put it inside one.`);
  }
  return value;
}

const toMenuScope: PropRule = {
  resolve(scope, { attributes }) {
    attributes.__scopeMenu = scope;
    return '';
  },
};

/** The shared parts sit on the Menu primitive, whose contexts each menu's scope includes. */
export const scopeRules: PropRules<`__scope${MenuName}`> = {
  __scopeDropdownMenu: toMenuScope,
  __scopeContextMenu: toMenuScope,
  __scopeMenubar: toMenuScope,
};
