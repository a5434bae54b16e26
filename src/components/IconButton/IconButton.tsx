import type { ReactElement } from 'react';
import type { Variant } from '../../props/variants.ts';
import { createButton, type BaseButtonProps } from '../../looks/button/button.ts';
import { iconButton } from './IconButton.css.ts';

export interface IconButtonProps extends BaseButtonProps<'IconButton'> {
  /**
   * The width and height.
   * @default '2'
   */
  size?: Variant<typeof iconButton, 'size'>;
}

const render = createButton('dz-IconButton', iconButton);

/** A square button for one icon. Name it with `aria-label`. */
export function IconButton(props: IconButtonProps): ReactElement {
  return render(props);
}
