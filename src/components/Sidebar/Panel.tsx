'use client';

import { useDirection } from 'radix-ui/direction';
import { use, useLayoutEffect, useRef, type MouseEvent, type ReactElement, type ReactNode } from 'react';
import { sidebar as english } from '../../locale/english.ts';
import { useTexts } from '../../locale/use-texts.ts';
import { bar } from '../../menu/bar.css.ts';
import { useCallbackRef, useComposedRefs } from '../../primitives/internal.ts';
import type { NativeProps } from '../../props/polymorphic.ts';
import { createResolver } from '../../props/resolver.ts';
import { colorRule, highContrastRule, type ColorProps, type HighContrastProps } from '../../props/scope.ts';
import { CloseButton } from '../Dialog/CloseButton.tsx';
import * as Dialog from '../Dialog/Dialog.tsx';
import { Box } from '../Box/Box.tsx';
import { RailContext, useSidebar } from './context.ts';
import { close, column, panel } from './Sidebar.css.ts';

export interface PanelProps extends NativeProps<'nav'>, ColorProps, HighContrastProps {
  /**
   * The edge that it is on. For `end`, write it after the Page.
   * @default 'start'
   */
  side?: 'start' | 'end';
}

const rows = `${column} ${bar.variants.size.classes[2]}`;
const resolvePanel = createResolver('dz-Sidebar-Panel', rows, panel, colorRule, highContrastRule);
const resolveSheet = createResolver('dz-Sidebar-SheetPanel', rows, colorRule, highContrastRule);

/** What takes the user elsewhere, unlike the button of a section or a menu. */
const LEAVES = 'a[href],.dz-Sidebar-Item:not([aria-expanded],[aria-disabled=true])';

/** The navigation: a column, a rail when it is collapsed, and below 768px a sheet. */
export function Panel({ side = 'start', children, ...props }: PanelProps): ReactElement {
  const { id, collapsed, narrow, open, setNarrow, setOpen } = useSidebar('Panel') ?? {};
  const t = useTexts('sidebar', english);
  const self = useRef<HTMLElement>(null);
  const isOnLeft = (useDirection() === 'rtl') === (side === 'end');

  // The stylesheet decides when the panel gives way, and this follows it.
  const measure = useCallbackRef((node: HTMLElement) => {
    const isHidden = getComputedStyle(node).display === 'none';
    if (narrow && !isHidden) setOpen?.(false);
    setNarrow?.(isHidden);
  });
  useLayoutEffect(() => {
    const node = self.current;
    if (!node) return undefined;
    measure(node);
    const observer = new ResizeObserver(() => measure(node));
    observer.observe(node);
    return () => observer.disconnect();
  }, [measure]);

  function closeOnLeaving({ target, metaKey, ctrlKey }: MouseEvent): void {
    if (!metaKey && !ctrlKey && (target as Element).closest(LEAVES)) setOpen?.(false);
  }

  const { color, highContrast, 'aria-label': name = t('label'), 'aria-labelledby': nameId } = props;
  const naming = { 'aria-label': name, 'aria-labelledby': nameId };
  return (
    <>
      <RailContext value={collapsed ? (isOnLeft ? 'right' : 'left') : undefined}>
        <nav
          id={id}
          data-side={side}
          data-collapsed={collapsed ? '' : undefined}
          {...resolvePanel(props)}
          {...naming}
          ref={useComposedRefs(props.ref, self)}
        >
          {narrow ? null : children}
        </nav>
      </RailContext>
      <Dialog.Root open={!!narrow && open} onOpenChange={setOpen}>
        <Dialog.Content className="dz-Sidebar-Sheet" side={side} size="1" width="18rem" {...naming}>
          <CloseButton className={`dz-Sidebar-Close ${close}`} label={t('close')} />
          <nav {...resolveSheet({ color, highContrast })} {...naming} onClick={closeOnLeaving}>
            {narrow && children}
          </nav>
        </Dialog.Content>
      </Dialog.Root>
    </>
  );
}

export interface HeaderProps extends NativeProps<'div'> {
  /** What the rail shows in place of the children, such as a logo without its name. */
  rail?: ReactNode;
}

export interface FooterProps extends HeaderProps {}

const resolveHeader = createResolver('dz-Sidebar-Header');
const resolveFooter = createResolver('dz-Sidebar-Footer');

/** The top of the panel, for the product's name. */
export function Header({ rail, children, ...props }: HeaderProps): ReactElement {
  return (
    <Box px="1" {...resolveHeader(props)}>
      {use(RailContext) ? rail : children}
    </Box>
  );
}

/** The bottom of the panel. */
export function Footer({ rail, children, ...props }: FooterProps): ReactElement {
  return (
    <Box mt="auto" {...resolveFooter(props)}>
      {use(RailContext) ? rail : children}
    </Box>
  );
}
