'use client';

import type { SelectContent } from 'radix-ui/select';
import { useCallback, useState, type ComponentProps, type ReactElement, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { popper } from '../../looks/panel/panel.css.ts';
import { listProps } from '../../menu/list.ts';
import type { menu } from '../../menu/menu.css.ts';
import { ROW, rowsIn } from '../../menu/rows.ts';
import { Floating } from '../../overlay/Floating.tsx';
import { createListResolver, listClass, nameFrom } from '../../picker/list.ts';
import { useComposedRefs, useIsHydrated } from '../../primitives/internal.ts';
import type { ColorProps, HighContrastProps } from '../../props/scope.ts';
import type { Variant } from '../../props/variants.ts';
import { alignRow, type Alignment } from './align.ts';
import { InListContext, useSelect, type SelectState } from './context.ts';
import { content } from './Select.css.ts';

export interface ContentProps
  extends Omit<ComponentProps<typeof SelectContent>, 'color' | 'asChild'>, ColorProps, HighContrastProps {
  /**
   * The look of the highlighted item.
   * @default 'solid'
   */
  variant?: Variant<typeof menu, 'variant', 'Select.Content'>;
  /**
   * Lays the chosen item over the trigger, or with `popper` opens beside it, where `side` and `align` apply.
   * @default 'item-aligned'
   */
  position?: 'item-aligned' | 'popper';
  /**
   * The distance from the trigger in pixels, under `position="popper"`.
   * @default 4
   */
  sideOffset?: number;
  /** The element to render into, instead of the body. */
  container?: Element | DocumentFragment | null;
}

const resolveListPanel = createListResolver('dz-Select-Content');

function firstToShow(panel: HTMLElement): HTMLElement | undefined {
  const rows = rowsIn(panel);
  return rows.find((row) => row.matches('[data-state=checked]')) ?? rows[0];
}

/** With the offsets from `alignRow`, these keep the list over its trigger and on screen. */
const OVER_TRIGGER = {
  side: 'bottom',
  align: 'start',
  sticky: 'always',
  avoidCollisions: true,
  collisionStrategy: 'shift',
  hideWhenDetached: false,
  'data-side': undefined,
  'data-align': undefined,
} as const;

function OpenContent({
  select,
  position,
  children,
  ...props
}: ContentProps & { select: SelectState }): ReactElement {
  const { size, menu, valueNode, dir } = select;
  const { trigger, open } = menu;
  const isAligned = position !== 'popper';
  const [name, setName] = useState({});
  const [alignment, setAlignment] = useState<Alignment>();
  const attach = useCallback(
    (panel: HTMLDivElement | null) => {
      if (!panel || !trigger.current) return;
      setName(nameFrom(trigger.current as HTMLButtonElement));
      const row = firstToShow(panel) ?? panel.querySelector<HTMLElement>(ROW);
      if (isAligned && row && valueNode) setAlignment(alignRow(panel, row, trigger.current, valueNode));
    },
    [trigger, isAligned, valueNode],
  );
  const { className, ...attributes } = resolveListPanel(size, props);
  const { style, ...offsets } = (isAligned && alignment) || {};

  return (
    <Floating
      role="listbox"
      id={`${menu.id}-menu`}
      dir={dir}
      align="start"
      sideOffset={4}
      {...(props['aria-label'] ? undefined : name)}
      {...attributes}
      {...listProps(menu, props)}
      {...(isAligned && { ...OVER_TRIGGER, ...offsets })}
      name="select"
      layer={{
        kind: 'menu',
        modal: true,
        open,
        trigger,
        prefersTrigger: true,
        entry: firstToShow,
        onDismiss: () => menu.setOpen(false),
      }}
      ref={useComposedRefs(props.ref, attach)}
      className={`${content} ${isAligned ? '' : `${popper} `}${className}`}
      style={{ ...style, ...props.style }}
      onContextMenu={props.onContextMenu ?? ((event) => event.preventDefault())}
      onBlur={(event) => {
        props.onBlur?.(event);
        // React would carry it through the portal to the field, which has not been left.
        event.stopPropagation();
      }}
    >
      <div role="presentation" className={`dz-Select-Viewport ${listClass}`}>
        {children}
      </div>
    </Floating>
  );
}

/** Closed, the items stay mounted off the page, for the trigger's text, typeahead and autofill. */
function ClosedContent({ select, children }: { select: SelectState; children: ReactNode }): ReactNode {
  return useIsHydrated() && createPortal(children, select.offPage());
}

/** The list of items. */
export function Content(props: ContentProps): ReactElement | null {
  const select = useSelect('Content');
  if (!select) return null;
  return (
    <InListContext value>
      {select.menu.open || props.forceMount ? (
        <OpenContent {...props} select={select} />
      ) : (
        <ClosedContent select={select}>{props.children}</ClosedContent>
      )}
    </InListContext>
  );
}
