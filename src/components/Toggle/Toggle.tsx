import { Root } from 'radix-ui/toggle';
import type { ReactElement } from 'react';
import type { AsChildProps } from '../../props/element.ts';
import type { NativeProps } from '../../props/polymorphic.ts';
import { toggleResolver, type ToggleLookProps } from './look.ts';

export interface ToggleProps extends NativeProps<'button'>, AsChildProps, ToggleLookProps {
  /** Whether it is on, when you hold the state. */
  pressed?: boolean;
  /**
   * Whether it starts on.
   * @default false
   */
  defaultPressed?: boolean;
  /** Called with the new state. */
  onPressedChange?: (pressed: boolean) => void;
}

const resolve = toggleResolver('dz-Toggle');

/** A button that stays on or off. With only an icon and an `aria-label` it is square. */
export function Toggle(props: ToggleProps): ReactElement {
  return <Root {...resolve(props)} />;
}
