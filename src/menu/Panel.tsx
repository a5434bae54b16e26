'use client';

import type { ReactElement, ReactNode } from 'react';
import { panel, popper } from '../looks/panel/panel.css.ts';
import { Floating, type FloatingProps } from '../overlay/Floating.tsx';
import { createResolver } from '../props/resolver.ts';
import { colorRule, highContrastRule } from '../props/scope.ts';
import { wrapChildren } from '../props/wrap-children.ts';
import { wrapText } from '../props/wrap-text.tsx';
import { ParentContext, PortalContext, type LookProps, type Parent } from './context.ts';
import { listProps } from './list.ts';
import { menu, menuList } from './menu.css.ts';
import { surface } from './surface.css.ts';

export const resolvePanel = createResolver(
  'dz-Menu-Content',
  panel,
  popper,
  surface,
  menu,
  colorRule,
  highContrastRule,
);

/** The `alignOffset` that puts the first item, not the panel's edge, level with the anchor. */
export function firstItemOffset(size: LookProps['size']): number {
  return String(typeof size === 'object' ? size.initial : size) === '1' ? -4 : -8;
}

interface PanelProps extends Omit<FloatingProps, 'name'> {
  /** What its own items and submenus get. */
  value: Parent;
  loop?: boolean;
  /** Items that come before the children. */
  before?: ReactNode;
}

/** What Content and SubContent have in common. */
export function Panel({ value, loop, before, children, ...props }: PanelProps): ReactElement {
  const { name } = value;
  return (
    <ParentContext value={value}>
      <Floating
        role="menu"
        aria-orientation="vertical"
        dir={value.dir}
        {...props}
        {...listProps(value.menu, props, loop)}
        name={name.replace(/Menu$/, '-menu').toLowerCase()}
        container={value.container}
      >
        {wrapChildren(props.asChild, children, (content) => (
          <div className={`dz-Menu-Viewport dz-${name}-Viewport ${menuList}`}>
            <PortalContext value={undefined}>
              {before}
              {wrapText(content)}
            </PortalContext>
          </div>
        ))}
      </Floating>
    </ParentContext>
  );
}
