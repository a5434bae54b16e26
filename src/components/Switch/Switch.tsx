import type { ReactElement } from 'react';
import { marginRules, type MarginProps } from '../../props/margin.ts';
import { createResolver } from '../../props/resolver.ts';
import { colorRule, highContrastRule, radiusRule, type RadiusProps } from '../../props/scope.ts';
import { Checkable, type CheckableProps } from '../../choice/Checkable.tsx';
import { choice } from '../../choice/choice.css.ts';
import type { ChoiceLookProps } from '../../choice/props.ts';
import { switchControl } from './Switch.css.ts';

export interface SwitchProps extends CheckableProps, ChoiceLookProps<'Switch'>, RadiusProps, MarginProps {
  /** Whether it is on, when you control it. */
  checked?: boolean;
  /**
   * Whether it is on at first, and after a form reset.
   * @default false
   */
  defaultChecked?: boolean;
  /** Called with whether it is now on. */
  onCheckedChange?(this: void, checked: boolean): void;
}

const resolve = createResolver(
  'dz-Switch',
  choice,
  switchControl,
  colorRule,
  highContrastRule,
  radiusRule,
  marginRules,
);

/** Turns a setting on or off. */
export function Switch(props: SwitchProps): ReactElement {
  return <Checkable {...resolve(props)} kind="Switch" />;
}
