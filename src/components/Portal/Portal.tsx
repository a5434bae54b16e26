'use client';

import type { ComponentProps, ReactElement } from 'react';
import { Portal as Owner } from '../../overlay/Portal.tsx';
import type { PortalledProps } from '../../overlay/props.ts';
import { element, type AsChildProps } from '../../props/element.ts';
import { createResolver } from '../../props/resolver.ts';

export interface PortalProps extends ComponentProps<'div'>, AsChildProps, Pick<PortalledProps, 'container'> {}

const resolve = createResolver('dz-Portal');

/** Renders elsewhere in the document, with the Theme that applies here. It renders nothing on the server. */
export function Portal({ container, ...props }: PortalProps): ReactElement {
  return <Owner container={container}>{element('div', resolve(props))}</Owner>;
}
