'use client';

import { SelectContent, SelectPortal, SelectViewport } from 'radix-ui/select';
import {
  use,
  useCallback,
  useEffect,
  useLayoutEffect,
  useState,
  type ComponentProps,
  type KeyboardEvent,
  type ReactElement,
} from 'react';
import { flushSync } from 'react-dom';
import { composeEventHandlers, useComposedRefs } from '../../primitives/internal.ts';
import type { ColorProps, HighContrastProps } from '../../props/scope.ts';
import type { Variant } from '../../props/variants.ts';
import { ThemeContext } from '../../theme/context.ts';
import type { menu } from '../../menu/menu.css.ts';
import { tabFrom } from '../../menu/tab.ts';
import { keepMovedFocus } from '../../overlay/focus-return.ts';
import { popper } from '../../looks/panel/panel.css.ts';
import { ThemeScope } from '../../overlay/ThemeScope.tsx';
import { Part } from '../../primitives/Part.tsx';
import { listClass, nameFrom, resolveListPanel } from '../../picker/list.ts';
import { useSelect, type SelectState } from './context.ts';
import { allowForScrollbar } from './scrollbar.ts';
import { content } from './Select.css.ts';

export interface ContentProps
  extends Omit<ComponentProps<typeof SelectContent>, 'color' | 'asChild'>, ColorProps, HighContrastProps {
  /**
   * The look of the highlighted item.
   * @default 'solid'
   */
  variant?: Variant<typeof menu, 'variant'>;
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

/** The primitive hides the rest of the page from screen readers, but leaves it focusable. Returns the undo. */
function makeHiddenInert(panel: HTMLElement): () => void {
  const hidden = [
    ...document.querySelectorAll('[data-aria-hidden]:not([inert],[data-radix-focus-guard])'),
  ].filter((node) => !node.contains(panel));
  for (const node of hidden) node.toggleAttribute('inert', true);
  return () => hidden.forEach((node) => node.removeAttribute('inert'));
}

function OpenContent({
  select,
  container,
  children,
  ...props
}: ContentProps & { select: SelectState }): ReactElement {
  const { size, trigger, open, close } = select;
  const nonce = use(ThemeContext)?.nonce;
  const [name, setName] = useState({});
  const [panel, setPanel] = useState<HTMLDivElement | null>(null);
  const attach = useCallback(
    (node: HTMLDivElement | null) => {
      setPanel(node);
      if (node) setName(nameFrom(trigger.current));
    },
    [trigger],
  );
  const ref = useComposedRefs(props.ref, attach);
  useEffect(() => (panel && open ? makeHiddenInert(panel) : undefined), [panel, open]);
  useLayoutEffect(() => (panel ? allowForScrollbar(panel) : undefined), [panel]);
  const { className, ...attributes } = resolveListPanel(size, props);

  function leaveOnTab(event: KeyboardEvent): void {
    if (event.key !== 'Tab' || event.altKey || event.ctrlKey || event.metaKey) return;
    // The primitive would cancel the key.
    event.stopPropagation();
    flushSync(close);
    if (trigger.current) tabFrom(event, trigger.current);
  }

  return (
    <SelectPortal container={container}>
      <ThemeScope>
        <SelectContent
          {...(props['aria-label'] ? undefined : name)}
          {...attributes}
          ref={ref}
          className={`${content} ${props.position === 'popper' ? `${popper} ` : ''}${className}`}
          sideOffset={props.sideOffset ?? 4}
          onKeyDownCapture={composeEventHandlers(props.onKeyDownCapture, leaveOnTab)}
          onCloseAutoFocus={composeEventHandlers(props.onCloseAutoFocus, keepMovedFocus)}
          onBlur={(event) => {
            props.onBlur?.(event);
            // React would carry it through the portal to the field, which has not been left.
            event.stopPropagation();
          }}
        >
          {/* The primitive hides the scrollbar of whatever has that attribute. */}
          <SelectViewport className={listClass} nonce={nonce} data-radix-select-viewport={undefined}>
            {children}
          </SelectViewport>
        </SelectContent>
      </ThemeScope>
    </SelectPortal>
  );
}

/** The list of items. */
export function Content(props: ContentProps): ReactElement | null {
  const select = useSelect('Content');
  if (!select) return null;
  // Closed, the primitive keeps the items off the page, for the trigger's text and for typeahead.
  return (
    <Part name="Select.Content">
      {select.open || props.forceMount ? (
        <OpenContent {...props} select={select} />
      ) : (
        <SelectContent>{props.children}</SelectContent>
      )}
    </Part>
  );
}
