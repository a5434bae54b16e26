import type { AsChildProps } from '../props/element.ts';
import type { MarginProps } from '../props/margin.ts';
import type { NativeProps } from '../props/polymorphic.ts';
import type { ColorProps, HighContrastProps } from '../props/scope.ts';
import type { Variant } from '../props/variants.ts';
import type { boxSize, choice } from './choice.css.ts';

export type CheckedState = boolean | 'indeterminate';

export interface ChoiceLookProps<Name extends string = never> extends ColorProps, HighContrastProps {
  /**
   * The size, which suits text of the same step.
   * @default '2'
   */
  size?: Variant<typeof boxSize, 'size'>;
  /**
   * The visual style.
   * @default 'surface'
   */
  variant?: Variant<typeof choice, 'variant', Name>;
}

export interface FormControlProps {
  /** The name under which the value is submitted, if it is not that of the Form.Field around it. */
  name?: string;
  /** The id of the form that it belongs to, when it is outside that form. */
  form?: string;
  /**
   * Stops the form from submitting until a choice is made.
   * @default false
   */
  required?: boolean;
  /**
   * Prevents focus and changes, and leaves the value out of the form.
   * @default false
   */
  disabled?: boolean;
  /**
   * Prevents changes, while it still takes focus and is submitted.
   * @default false
   */
  readOnly?: boolean;
}

export interface GroupProps
  extends NativeProps<'div', 'defaultValue' | 'defaultChecked' | 'dir'>, FormControlProps, MarginProps {
  /** Overrides the Theme's reading direction. */
  dir?: 'ltr' | 'rtl';
  /**
   * Lets the arrow keys go round from the last item to the first.
   * @default true
   */
  loop?: boolean;
}

export interface ArrangedGroupProps extends GroupProps, AsChildProps {
  /** Lays the items out in a row or a column. */
  orientation?: 'horizontal' | 'vertical';
}

export interface OneValueProps {
  /** The value of the chosen item, or null for none, when you control it. */
  value?: string | null;
  /** The value of the item that is chosen at first, and after a form reset. */
  defaultValue?: string;
  /** Called with the value of the chosen item, which is empty if a form reset leaves none. */
  onValueChange?(this: void, value: string): void;
}

export interface ManyValuesProps {
  /** The values of the checked items, when you control them. */
  value?: string[];
  /** The values of the items that are checked at first, and after a form reset. */
  defaultValue?: string[];
  /** Called with the values of the items that are now checked. */
  onValueChange?(this: void, value: string[]): void;
}

export interface ChoiceItemProps extends NativeProps<'button', 'name' | 'defaultChecked' | 'defaultValue'> {
  /** Identifies the item in the group's value. */
  value: string;
  /**
   * Stops this item from being chosen or focused.
   * @default false
   */
  disabled?: boolean;
}

export interface GroupItemProps extends ChoiceItemProps, MarginProps {
  /**
   * Stops the form from submitting until this checkbox, or any radio of the group, is checked.
   * @default false
   */
  required?: boolean;
}
