import { use, type Context } from 'react';
import type { PropRule, PropRules } from '../props/rule.ts';
import { warn } from '../warn.ts';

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

/** Reads what an enclosing part provides. Without one it warns, and the caller renders what it can. */
export function useOwner<Value>(context: Context<Value | undefined>, owner: string): Value | undefined {
  const value = use(context);
  if (!value && process.env.NODE_ENV !== 'production')
    warn(`A menu part has no ${owner} above it, so it does nothing. Put it inside one.`);
  return value;
}

export function useRoot<Value>(
  usual: Context<Value | undefined>,
  props: object,
  name: MenuName,
  index = 0,
): Value | undefined {
  return useOwner(scoped(usual, props, name, index), index === 0 ? 'Root' : 'Menubar.Menu');
}

const toMenuScope: PropRule = {
  resolve(scope, { attributes }) {
    attributes.__scopeMenu = scope;
    return '';
  },
};

/** The shared parts sit on the Menu primitive, so each menu's scope is handed to that. */
export const scopeRules: PropRules<`__scope${MenuName}`> = {
  __scopeDropdownMenu: toMenuScope,
  __scopeContextMenu: toMenuScope,
  __scopeMenubar: toMenuScope,
};
