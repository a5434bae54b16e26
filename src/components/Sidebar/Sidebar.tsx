'use client';

import { useId, useMemo, useState, type ReactElement } from 'react';
import { sidebar as english } from '../../locale/english.ts';
import { useTexts } from '../../locale/use-texts.ts';
import { strokeIcon } from '../../looks/icons/Icons.tsx';
import { composeEventHandlers, useControllableState } from '../../primitives/internal.ts';
import { element, type AsChildProps } from '../../props/element.ts';
import type { HeightProps, PaddingProps } from '../../props/layout-props.ts';
import { heightRules, paddingRules } from '../../props/layout.ts';
import type { NativeProps } from '../../props/polymorphic.ts';
import { presetRules } from '../../props/preset.ts';
import { createResolver } from '../../props/resolver.ts';
import { IconButton, type IconButtonProps } from '../IconButton/IconButton.tsx';
import { SidebarContext, useSidebar } from './context.ts';
import { page, root } from './Sidebar.css.ts';

export { Group, Item, Sub, type GroupProps, type ItemProps, type SubProps } from './items.tsx';
export { Footer, Header, Panel, type FooterProps, type HeaderProps, type PanelProps } from './Panel.tsx';

export interface RootProps extends NativeProps<'div'>, HeightProps {
  /** Whether the panel is a rail of icons, when you control it. */
  collapsed?: boolean;
  /**
   * Whether it starts as a rail. Read it from a cookie on the server, so that the page loads as it was left.
   * @default false
   */
  defaultCollapsed?: boolean;
  /** Called when it asks to collapse or expand. */
  onCollapsedChange?: (collapsed: boolean) => void;
  /** Whether the sheet is open on a narrow screen, when you control it. */
  open?: boolean;
  /**
   * Whether the sheet starts open.
   * @default false
   */
  defaultOpen?: boolean;
  /** Called when the sheet asks to open or close. */
  onOpenChange?: (open: boolean) => void;
}

const resolveRoot = createResolver('dz-Sidebar', root, heightRules);

/** Lays a Panel out beside a Page, and holds the state that they share. */
export function Root({
  collapsed: ownCollapsed,
  defaultCollapsed = false,
  onCollapsedChange,
  open: ownOpen,
  defaultOpen = false,
  onOpenChange,
  ...props
}: RootProps): ReactElement {
  const id = useId();
  const [narrow, setNarrow] = useState(false);
  const [collapsed, setCollapsed] = useControllableState({
    prop: ownCollapsed,
    defaultProp: defaultCollapsed,
    onChange: onCollapsedChange,
    caller: 'Sidebar',
  });
  const [open, setOpen] = useControllableState({
    prop: ownOpen,
    defaultProp: defaultOpen,
    onChange: onOpenChange,
    caller: 'Sidebar',
  });
  const state = useMemo(
    () => ({ id, collapsed, setCollapsed, narrow, setNarrow, open, setOpen }),
    [id, collapsed, setCollapsed, narrow, open, setOpen],
  );
  return (
    <SidebarContext value={state}>
      <div {...resolveRoot(props)} />
    </SidebarContext>
  );
}

export interface PageProps extends NativeProps<'div'>, AsChildProps, PaddingProps {}

const resolvePage = createResolver('dz-Sidebar-Page', page, paddingRules);

/** What is beside the Panel. It takes the rest of the width. */
export function Page(props: PageProps): ReactElement {
  return element('div', resolvePage(props));
}

export interface TriggerProps extends IconButtonProps {
  /**
   * The visual style.
   * @default 'ghost'
   */
  variant?: IconButtonProps['variant'];
}

const resolveTrigger = createResolver('dz-Sidebar-Trigger', presetRules('variant'));

/** Collapses and expands the panel, and on a narrow screen opens the sheet. Children replace its icon. */
export function Trigger({ children, onClick, ...props }: TriggerProps): ReactElement {
  const state = useSidebar('Trigger');
  const t = useTexts('sidebar', english);
  const { id, narrow, open, collapsed } = state ?? {};
  // The gray is set around the button, where `color` and a config's default can both replace it.
  return (
    <span data-accent-color="gray" style={{ display: 'contents' }}>
      <IconButton
        type="button"
        variant="ghost"
        aria-label={t(narrow ? 'open' : collapsed ? 'expand' : 'collapse')}
        aria-haspopup={narrow ? 'dialog' : undefined}
        aria-expanded={narrow ? open : !collapsed}
        aria-controls={narrow ? undefined : id}
        {...resolveTrigger(props)}
        onClick={composeEventHandlers(onClick, () =>
          narrow ? state?.setOpen(!open) : state?.setCollapsed(!collapsed),
        )}
      >
        {children ?? strokeIcon('M1.2 2h6.6M1.2 4.5h6.6M1.2 7h6.6', 0.75, { width: 16, height: 16 })}
      </IconButton>
    </span>
  );
}
