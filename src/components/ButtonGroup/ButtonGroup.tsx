import { Children, cloneElement, isValidElement, type ReactElement, type ReactNode } from 'react';
import type { buttonBase } from '../../looks/button/button.css.ts';
import { itemsOf } from '../../props/items.ts';
import { marginRules, type MarginProps } from '../../props/margin.ts';
import type { NativeProps } from '../../props/polymorphic.ts';
import { createResolver } from '../../props/resolver.ts';
import type { Props } from '../../props/rule.ts';
import {
  colorRule,
  highContrastRule,
  radiusRule,
  type ColorProps,
  type HighContrastProps,
  type RadiusProps,
} from '../../props/scope.ts';
import type { Variant } from '../../props/variants.ts';
import { Button, type ButtonProps } from '../Button/Button.tsx';
import { IconButton } from '../IconButton/IconButton.tsx';
import { group } from './ButtonGroup.css.ts';

export interface ButtonGroupProps
  extends NativeProps<'div'>, ColorProps, HighContrastProps, RadiusProps, MarginProps {
  /** The size of each button that has none of its own. */
  size?: ButtonProps['size'];
  /** The variant of each button that has none of its own. */
  variant?: Variant<typeof buttonBase, 'variant', 'ButtonGroup' | 'Button'>;
  /** Disables each button that does not say otherwise. */
  disabled?: boolean;
}

const resolve = createResolver('dz-ButtonGroup', group, colorRule, highContrastRule, radiusRule, marginRules);

/**
 * Gives a button the group's props. It follows first children, which leads through a Tooltip or a
 * menu's Root and Trigger, and not into the menu. A context would make every Button a client component.
 */
function share(node: ReactNode, shared: Props): ReactNode {
  if (!isValidElement<Props>(node)) return node;
  if (node.type === Button || node.type === IconButton) {
    const added = Object.entries(shared).filter(([name, value]) => value && node.props[name] == null);
    const part = node.type === Button ? 'dz-ButtonGroup-Button' : 'dz-ButtonGroup-IconButton';
    const className = [part, node.props.className].join(' ').trim();
    return cloneElement(node, { ...Object.fromEntries(added), className });
  }
  const inner = node.props.children as ReactNode;
  if (isValidElement(inner)) return cloneElement(node, {}, share(inner, shared));
  if (!Array.isArray(inner)) return node;
  return cloneElement(
    node,
    {},
    Children.map(inner as ReactNode[], (child, index) => (index ? child : share(child, shared))),
  );
}

/** Joins buttons into one shape. With a menu's trigger as the last, it is a split button. */
export function ButtonGroup({ size, variant, disabled, children, ...props }: ButtonGroupProps): ReactElement {
  return (
    <div role="group" {...resolve(props)}>
      {itemsOf(children).map((child) => share(child, { size, variant, disabled }))}
    </div>
  );
}
