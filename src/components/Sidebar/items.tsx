'use client';

import { use, useId, useLayoutEffect, useRef, useState, type ReactElement, type ReactNode } from 'react';
import { ChevronDownIcon } from '../../looks/icons/Icons.tsx';
import { oneLine, plainList } from '../../looks/list.css.ts';
import { barItem } from '../../menu/bar.css.ts';
import type { OpenProps } from '../../overlay/props.ts';
import { composeEventHandlers, useCallbackRef } from '../../primitives/internal.ts';
import { onlyElement } from '../../props/child.ts';
import { disableChild } from '../../props/disabled-child.ts';
import { element, type AsChildProps } from '../../props/element.ts';
import { marginRules, type MarginProps } from '../../props/margin.ts';
import type { NativeProps } from '../../props/polymorphic.ts';
import { createResolver } from '../../props/resolver.ts';
import type { Props } from '../../props/rule.ts';
import { wrapChildren } from '../../props/wrap-children.ts';
import { wrapText } from '../../props/wrap-text.tsx';
import { Text } from '../Text/Text.tsx';
import { Tooltip } from '../Tooltip/Tooltip.tsx';
import { VisuallyHidden } from '../VisuallyHidden/VisuallyHidden.tsx';
import { ListContext, RailContext, SidebarContext } from './context.ts';
import * as css from './Sidebar.css.ts';

const listClass = `${plainList} ${css.list}`;

export interface GroupProps extends NativeProps<'div'>, MarginProps {
  /** A heading for the items. */
  label?: ReactNode;
}

const resolveGroup = createResolver('dz-Sidebar-Group', marginRules);

/** A list of items. */
export function Group({ label, children, ...props }: GroupProps): ReactElement {
  const id = useId();
  const isRail = use(RailContext);
  return (
    <div {...resolveGroup(props)}>
      {label && (
        <div hidden={!!isRail}>
          <Text as="div" id={id} className="dz-Sidebar-Label" size="1" color="gray" mx="3" mb="2">
            {label}
          </Text>
        </div>
      )}
      <ListContext value>
        <ul className={`dz-Sidebar-List ${listClass}`} aria-labelledby={label ? id : undefined}>
          {children}
        </ul>
      </ListContext>
    </div>
  );
}

export interface ItemProps extends NativeProps<'a'>, AsChildProps {
  /** Shown before the label, and alone in the rail. Without one the rail shows the label's first letter. */
  icon?: ReactNode;
  /** Shown at the end of the row, such as a Badge with a count. */
  badge?: ReactNode;
  /** Marks the current page. A router's link that sets `aria-current` needs no prop. */
  current?: boolean;
  /**
   * Keeps the item from being pressed.
   * @default false
   */
  disabled?: boolean;
}

const resolveRow = createResolver('dz-Sidebar-Item', barItem, css.row);

function Row({ icon, badge, current, disabled, children, ...props }: ItemProps): ReactElement {
  const rail = use(RailContext);
  const child = props.asChild ? onlyElement(children) : undefined;
  const label = child ? child.props.children : children;
  const mark = icon ?? (rail && typeof label === 'string' && Array.from(label)[0]);
  const Label = rail ? VisuallyHidden : 'span';
  const content = (
    <>
      {mark && (
        <span aria-hidden className={`dz-Sidebar-ItemIcon ${css.icon}`}>
          {mark}
        </span>
      )}
      <Label className={`dz-Sidebar-ItemLabel ${oneLine} ${css.label}`}>{label}</Label>
      {rail ? badge != null && <VisuallyHidden>{badge}</VisuallyHidden> : wrapText(badge)}
    </>
  );
  const attributes: Props = {
    ...(current && { 'aria-current': 'page' }),
    // The tooltip repeats the name, so it is no description.
    'aria-description': undefined,
    ...resolveRow(props),
    children: wrapChildren(props.asChild, children, () => content),
  };

  let row = element('button', { type: 'button', disabled, ...attributes });
  if (child) row = element('a', disabled ? disableChild(attributes) : attributes);
  else if (props.href !== undefined) {
    const unavailable = { role: 'link', 'aria-disabled': true, href: undefined, onClick: undefined };
    row = element('a', { ...attributes, ...(disabled && unavailable) });
  }
  // Always there, so that the row keeps its focus as the panel collapses.
  return (
    <Tooltip content={rail && label} side={rail}>
      {row}
    </Tooltip>
  );
}

/** A link, or without `href` and `asChild` a button. Its children are its label. */
export function Item(props: ItemProps): ReactElement {
  const row = <Row {...props} />;
  return use(ListContext) ? <li className="dz-Sidebar-ListItem">{row}</li> : row;
}

export interface SubProps extends Omit<ItemProps, 'href' | 'asChild' | 'current'>, OpenProps {
  /** The text of the button that shows the items. */
  label: ReactNode;
  /** Whether it starts open. Without it, it does if it holds the current page. */
  defaultOpen?: boolean;
}

/** Items nested under a button. In the rail the button expands the panel. */
export function Sub({
  label,
  badge,
  open: controlled,
  defaultOpen,
  onOpenChange,
  onClick,
  children,
  ...props
}: SubProps): ReactElement {
  const id = useId();
  const list = useRef<HTMLUListElement>(null);
  const sidebar = use(SidebarContext);
  const isRail = !!use(RailContext);
  // Undefined until the page is hydrated. Meanwhile the stylesheet shows the list if it has the current page.
  const [own, setOwn] = useState(defaultOpen);
  const open = isRail ? false : (controlled ?? own);

  const setOpen = useCallbackRef((next: boolean) => {
    setOwn(next);
    if (next !== (controlled ?? own)) onOpenChange?.(next);
  });

  // A router's link marks itself as current, so only the page can tell.
  useLayoutEffect(() => {
    const node = list.current;
    if (!node) return undefined;
    const hasCurrent = (): boolean => !!node.querySelector('[aria-current=page]');
    const startsOpen = hasCurrent();
    setOwn((before) => before ?? startsOpen);
    const observer = new MutationObserver(() => hasCurrent() && setOpen(true));
    observer.observe(node, { subtree: true, attributeFilter: ['aria-current'] });
    return () => observer.disconnect();
  }, [setOpen]);

  const Wrapper = use(ListContext) ? 'li' : 'div';
  return (
    <Wrapper className="dz-Sidebar-Sub">
      <Row
        aria-expanded={!!open}
        aria-controls={id}
        {...props}
        badge={
          <>
            {badge}
            <ChevronDownIcon className={`dz-Sidebar-SubIcon ${css.chevron}`} />
          </>
        }
        onClick={composeEventHandlers(onClick, () => {
          if (isRail) sidebar?.setCollapsed(false);
          setOpen(!open);
        })}
      >
        {label}
      </Row>
      <ListContext value>
        <ul
          ref={list}
          id={id}
          className={`dz-Sidebar-SubList ${listClass} ${css.nested}`}
          hidden={open === false}
          data-auto={open === undefined ? '' : undefined}
        >
          {children}
        </ul>
      </ListContext>
    </Wrapper>
  );
}
