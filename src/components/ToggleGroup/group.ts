'use client';

import type { ToggleGroupMultipleProps, ToggleGroupSingleProps } from 'radix-ui/toggle-group';
import { createContext, use, useMemo, type Context } from 'react';
import type { AsChildProps } from '../../props/element.ts';
import { marginRules } from '../../props/margin.ts';
import type { NativeProps } from '../../props/polymorphic.ts';
import { createResolver, type Resolver } from '../../props/resolver.ts';
import { colorRule, highContrastRule, radiusRule } from '../../props/scope.ts';
import { warnUnknown } from '../../warn.ts';
import type { ToggleLookProps } from '../Toggle/look.ts';
import { toggleGroup } from './ToggleGroup.css.ts';

type Look = Pick<ToggleLookProps, 'size' | 'variant'>;

export const LookContext: Context<Look> = createContext<Look>({});

/** A group inside a toolbar takes the toolbar's quieter default. */
export const InToolbar: Context<boolean> = createContext(false);

/** A part's own size and variant, or else those of the group or toolbar around it. */
export function useLook({ size, variant }: Look): Look {
  const around = use(LookContext);
  return useMemo(
    () => ({ size: size ?? around.size, variant: variant ?? around.variant }),
    [size, variant, around],
  );
}

type GroupResolver = Resolver<Exclude<keyof ToggleLookProps, keyof Look>>;

export function groupResolver(classes: string): GroupResolver {
  return createResolver(classes, toggleGroup, colorRule, highContrastRule, radiusRule, marginRules);
}

export interface GroupBaseProps
  extends NativeProps<'div', 'defaultValue' | 'dir'>, AsChildProps, ToggleLookProps {
  /**
   * Disables every item.
   * @default false
   */
  disabled?: boolean;
}

export interface SingleProps {
  /**
   * Whether one item or several can be on.
   * @default 'single'
   */
  type?: 'single';
  /** What is on, when you hold the state: a value, or a list of them under `type="multiple"`. */
  value?: string;
  /** What starts on. */
  defaultValue?: string;
  /** Called with what is now on, which is empty when nothing is. */
  onValueChange?: (value: string) => void;
}

export interface MultipleProps {
  type: 'multiple';
  value?: string[];
  defaultValue?: string[];
  onValueChange?: (value: string[]) => void;
}

export interface ToggleItemProps extends NativeProps<'button'>, AsChildProps, ToggleLookProps {
  /** Identifies the item in the group's value. */
  value: string;
}

/** The primitive's props for a group. It would throw on a `type` that is missing or misspelt. */
export function groupProps(
  props: GroupBaseProps & (SingleProps | MultipleProps),
  resolve: GroupResolver,
): ToggleGroupSingleProps | ToggleGroupMultipleProps {
  const { size: _size, variant: _variant, type = 'single', ...rest } = props;
  const types = ['single', 'multiple'];
  const known = types.includes(type);
  if (!known && process.env.NODE_ENV !== 'production') warnUnknown('type', type, types);
  return { ...resolve(rest), type: known ? type : 'single' } as ToggleGroupSingleProps;
}
