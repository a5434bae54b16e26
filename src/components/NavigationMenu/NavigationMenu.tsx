'use client';

import { useDirection } from 'radix-ui/direction';
import {
  NavigationMenuContent,
  NavigationMenuIndicator,
  NavigationMenuItem,
  NavigationMenuLink,
  NavigationMenuList,
  type NavigationMenuProps,
  NavigationMenu,
  NavigationMenuSub,
  NavigationMenuTrigger,
  NavigationMenuViewport,
} from 'radix-ui/navigation-menu';
import { useRef, type ComponentProps, type ReactElement } from 'react';
import { composeEventHandlers } from '../../primitives/internal.ts';
import { marginRules, type MarginProps } from '../../props/margin.ts';
import type { NativeProps } from '../../props/polymorphic.ts';
import { createResolver } from '../../props/resolver.ts';
import { colorRule, highContrastRule, type ColorProps, type HighContrastProps } from '../../props/scope.ts';
import type { Variant } from '../../props/variants.ts';
import { ChevronDownIcon } from '../../looks/icons/Icons.tsx';
import { bar, barItem, barRow } from '../../menu/bar.css.ts';
import { Part } from '../../primitives/Part.tsx';
import { wrapChildren } from '../../props/wrap-children.ts';
import { chevron, content, indicator, link, list, owner, sub, viewport } from './NavigationMenu.css.ts';
import { Panel, SideContext, type AlignProps } from './Panel.tsx';

const resolveRoot = createResolver(owner, bar, colorRule, highContrastRule, marginRules);
const resolveList = createResolver(barRow, list);
const resolveItem = createResolver(owner);
const resolveTrigger = createResolver(barItem);
const resolveContent = createResolver(content);
const resolveLink = createResolver(barItem, link);
const resolveSub = createResolver(sub);
const resolveIndicator = createResolver(indicator);
const resolveViewport = createResolver(viewport);

export interface RootProps
  extends NativeProps<typeof NavigationMenu>, ColorProps, HighContrastProps, MarginProps {
  /**
   * The height, padding and text size of triggers and links.
   * @default '2'
   */
  size?: Variant<typeof bar, 'size'>;
  /** The `value` of the open Item, or an empty string, when you control it. */
  value?: string;
  /** The `value` of the Item that starts open. */
  defaultValue?: string;
  /** Called with the `value` of the Item to open, or an empty string to close. */
  onValueChange?: NavigationMenuProps['onValueChange'];
  /**
   * Lays the items out in a row with panels below, or in a column with panels beside it.
   * @default 'horizontal'
   */
  orientation?: 'horizontal' | 'vertical';
}

/** A site's main links, some of them in panels. Its name is "Main" unless you give an `aria-label`. */
export function Root(props: RootProps): ReactElement {
  const end = useDirection(props.dir) === 'rtl' ? 'left' : 'right';
  return (
    <Part name="NavigationMenu.Root">
      <SideContext value={props.orientation === 'vertical' ? end : 'bottom'}>
        <NavigationMenu {...resolveRoot(props)} />
      </SideContext>
    </Part>
  );
}

export interface ListProps extends ComponentProps<typeof NavigationMenuList> {}

/** Holds the Items, and an Indicator if there is one. */
export function List(props: ListProps): ReactElement {
  return (
    <Part name="NavigationMenu.List" inside="Root" fallback={props.children}>
      <NavigationMenuList {...resolveList(props)} />
    </Part>
  );
}

export interface ItemProps extends ComponentProps<typeof NavigationMenuItem> {
  /** Names this item for the `value` of its Root or Sub. */
  value?: string;
}

/** Holds a Link, or a Trigger and its Content. */
export function Item(props: ItemProps): ReactElement {
  return (
    <Part name="NavigationMenu.Item" inside="Root" fallback={props.children}>
      <NavigationMenuItem {...resolveItem(props)} />
    </Part>
  );
}

export interface TriggerProps extends ComponentProps<typeof NavigationMenuTrigger> {}

const isOpen = (trigger: Element): boolean => trigger.getAttribute('aria-expanded') === 'true';

/** The button that opens a panel, by hover, click or keyboard. */
export function Trigger(props: TriggerProps): ReactElement {
  const openedByHover = useRef(false);
  return (
    <Part name="NavigationMenu.Trigger" inside="Root Item" fallback={props.children}>
      <NavigationMenuTrigger
        type="button"
        {...resolveTrigger(props)}
        onPointerEnter={(event) => {
          props.onPointerEnter?.(event);
          if (!isOpen(event.currentTarget)) openedByHover.current = event.pointerType === 'mouse';
        }}
        onClick={(event) => {
          props.onClick?.(event);
          // Whoever clicks just after the hover has opened the panel meant to open it too.
          if (openedByHover.current && event.detail > 0 && isOpen(event.currentTarget))
            event.preventDefault();
          openedByHover.current = false;
        }}
      >
        {wrapChildren(props.asChild, props.children, (label) => (
          <>
            {label}
            <ChevronDownIcon className={chevron} />
          </>
        ))}
      </NavigationMenuTrigger>
    </Part>
  );
}

/** The trigger of the outermost panel that an element is in. */
function triggerOfPanel(element: Element): HTMLElement | null {
  const id = element.closest(`.${content}:not(.${sub} *)`)?.getAttribute('aria-labelledby');
  return id ? document.getElementById(id) : null;
}

export interface ContentProps extends ComponentProps<typeof NavigationMenuContent>, AlignProps {}

/** The panel of a Trigger. It floats beside that trigger, or shows in the Viewport if there is one. */
export function Content({ asChild, align, children, ...props }: ContentProps): ReactElement {
  return (
    <Part name="NavigationMenu.Content" inside="Root Item">
      <NavigationMenuContent
        {...resolveContent(props)}
        asChild
        // Every mounted panel hears these, the closed ones too, and would answer for the open one.
        onPointerDownOutside={composeEventHandlers(props.onPointerDownOutside, (event) => {
          if (triggerOfPanel(event.target as Element)) event.preventDefault();
        })}
        onEscapeKeyDown={composeEventHandlers(props.onEscapeKeyDown, (event) =>
          triggerOfPanel(event.target as Element)?.focus(),
        )}
      >
        <Panel asChild={asChild} align={align}>
          {children}
        </Panel>
      </NavigationMenuContent>
    </Part>
  );
}

export interface LinkProps extends ComponentProps<typeof NavigationMenuLink> {
  /**
   * Marks the link to the current page.
   * @default false
   */
  active?: boolean;
  /** Called when the link is chosen. Preventing the event keeps the panel open. */
  onSelect?: (event: Event) => void;
}

/** A link in the list or in a panel. Mark the current page with `active`, and use `asChild` for a router's link. */
export function Link(props: LinkProps): ReactElement {
  return (
    <Part name="NavigationMenu.Link" inside="Root" fallback={props.children}>
      <NavigationMenuLink {...resolveLink(props)} />
    </Part>
  );
}

export interface SubProps extends ComponentProps<typeof NavigationMenuSub> {}

/** A second level inside a panel, with a List of its own. Like tabs, it shows one Content at a time. */
export function Sub(props: SubProps): ReactElement {
  return (
    <Part name="NavigationMenu.Sub" inside="Root" fallback={props.children}>
      <SideContext value={undefined}>
        <NavigationMenuSub {...resolveSub(props)} />
      </SideContext>
    </Part>
  );
}

export interface IndicatorProps extends ComponentProps<typeof NavigationMenuIndicator> {}

/** A line that slides to the open trigger. */
export function Indicator(props: IndicatorProps): ReactElement {
  return (
    <Part name="NavigationMenu.Indicator" inside="Root">
      <NavigationMenuIndicator {...resolveIndicator(props)} />
    </Part>
  );
}

export interface ViewportProps
  extends Omit<ComponentProps<typeof NavigationMenuViewport>, 'asChild' | 'children'>, AlignProps {}

/** One panel that shows each Content in turn, and moves to the open trigger. */
export function Viewport({ align, ...props }: ViewportProps): ReactElement {
  return (
    <Part name="NavigationMenu.Viewport" inside="Root">
      <NavigationMenuViewport {...resolveViewport(props)} asChild>
        <Panel align={align} />
      </NavigationMenuViewport>
    </Part>
  );
}
