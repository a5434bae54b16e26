import type { ReactElement } from 'react';
import type { GapProps, PaddingProps } from '../../props/layout-props.ts';
import { gapRules, paddingRules } from '../../props/layout.ts';
import type { NativeProps } from '../../props/polymorphic.ts';
import { createResolver } from '../../props/resolver.ts';
import { colorRule, type ColorProps } from '../../props/scope.ts';
import { slot } from './TextField.css.ts';

export interface SlotProps
  extends
    NativeProps<'div'>,
    ColorProps,
    Pick<GapProps, 'gap'>,
    Pick<PaddingProps, 'px' | 'pl' | 'pr' | 'ps' | 'pe'> {
  /** The side of the text, mirrored right to left. Without it the first slot is left and the next right. */
  side?: 'left' | 'right';
}

const resolve = /* @__PURE__ */ createResolver('dz-TextField-Slot', slot, colorRule, gapRules, paddingRules);

/** Holds icons, buttons or a unit beside the text. */
export function Slot({ side, ...props }: SlotProps): ReactElement {
  return <div data-side={side} {...resolve(props)} />;
}
