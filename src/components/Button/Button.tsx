import type { ReactElement } from 'react';
import type { WidthProps } from '../../props/layout-props.ts';
import { widthRules } from '../../props/width.ts';
import type { Variant } from '../../props/variants.ts';
import { createButton, type BaseButtonProps } from '../../looks/button/button.ts';
import { button } from './Button.css.ts';

export interface ButtonProps extends BaseButtonProps<'Button'>, WidthProps {
  /**
   * The height, padding and text size.
   * @default '2'
   */
  size?: Variant<typeof button, 'size'>;
}

const render = createButton('dz-Button', button, widthRules);

/** Starts an action. With `asChild` it gives a link the same look. */
export function Button(props: ButtonProps): ReactElement {
  return render(props);
}
