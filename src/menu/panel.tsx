import type { CSSProperties, ReactNode } from 'react';
import { createResolver } from '../props/resolver.ts';
import { colorRule, highContrastRule } from '../props/scope.ts';
import { panel, popper } from '../looks/panel/panel.css.ts';
import { withPopperVariables } from '../overlay/props.ts';
import { wrapChildren } from '../props/wrap-children.ts';
import { PortalContext, type LookProps } from './context.ts';
import { menu, menuList } from './menu.css.ts';
import { scopeRules, type MenuName } from './scope.ts';
import { surface } from './surface.css.ts';

// What Content and SubContent have in common.

export const resolvePanel = createResolver(
  panel,
  popper,
  surface,
  menu,
  colorRule,
  highContrastRule,
  scopeRules,
);

/** The `alignOffset` that puts the first item, not the panel's edge, level with the anchor. */
export function firstItemOffset(size: LookProps['size']): number {
  return String(typeof size === 'object' ? size.initial : size) === '1' ? -4 : -8;
}

/** Adds the variables that each primitive documents, such as `--radix-menubar-trigger-width`. */
export function withVariables(name: MenuName, style: CSSProperties | undefined): CSSProperties {
  return withPopperVariables(name.replace(/Menu$/, '-menu').toLowerCase(), style);
}

export function inList(asChild: boolean | undefined, children: ReactNode, before?: ReactNode): ReactNode {
  return wrapChildren(asChild, children, (content) => (
    <div className={menuList}>
      <PortalContext value={undefined}>
        {before}
        {content}
      </PortalContext>
    </div>
  ));
}
