'use client';

import { Portal as Primitive } from 'radix-ui/portal';
import { use, useState, type ComponentProps, type ReactElement } from 'react';
import { FocusScope, useComposedRefs } from '../../primitives/internal.ts';
import { element, type AsChildProps } from '../../props/element.ts';
import type { PortalledProps } from '../../overlay/props.ts';
import { OuterOverlayContext, ThemeScope } from '../../overlay/ThemeScope.tsx';

export interface PortalProps extends ComponentProps<'div'>, AsChildProps, Pick<PortalledProps, 'container'> {}

/** Renders elsewhere in the document, with the Theme that applies here. It renders nothing on the server. */
export function Portal({ container, ...props }: PortalProps): ReactElement {
  // Inside a modal overlay, what is portalled out still takes focus and clicks.
  const [node, setNode] = useState<HTMLDivElement | null>(null);
  FocusScope.useFocusScopeBranch(node);
  const isNested = use(OuterOverlayContext) !== undefined;
  const style = isNested ? { pointerEvents: 'auto', ...props.style } : props.style;
  const ref = useComposedRefs(props.ref, setNode);

  return (
    <Primitive asChild container={container}>
      <ThemeScope>{element('div', { ...props, ref, style })}</ThemeScope>
    </Primitive>
  );
}
