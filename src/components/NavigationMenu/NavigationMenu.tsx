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
import { composeEventHandlers, useControllableState } from '../../primitives/internal.ts';
import { marginRules, type MarginProps } from '../../props/margin.ts';
import type { NativeProps } from '../../props/polymorphic.ts';
import { createResolver } from '../../props/resolver.ts';
import { colorRule, highContrastRule, type ColorProps, type HighContrastProps } from '../../props/scope.ts';
import type { Variant } from '../../props/variants.ts';
import { ChevronDownIcon } from '../../looks/icons/Icons.tsx';
import { bar, barItem, barRow } from '../../menu/bar.css.ts';
import { Part } from '../../primitives/Part.tsx';
import { wrapChildren } from '../../props/wrap-children.ts';
import { wrapText } from '../../props/wrap-text.tsx';
import { navigationMenu as english } from '../../locale/english.ts';
import { useTexts } from '../../locale/use-texts.ts';
import { chevron, content, indicator, link, list, owner, sub, viewport } from './NavigationMenu.css.ts';
import { Panel, SideContext, type AlignProps } from './Panel.tsx';

const resolveRoot = createResolver('dz-NavigationMenu', owner, bar, colorRule, highContrastRule, marginRules);
const resolveList = createResolver('dz-NavigationMenu-List', barRow, list);
const resolveItem = createResolver('dz-NavigationMenu-Item', owner);
const resolveTrigger = createResolver('dz-NavigationMenu-Trigger', barItem);
const resolveContent = createResolver('dz-NavigationMenu-Content', content);
const resolveLink = createResolver('dz-NavigationMenu-Link', barItem, link);
const resolveSub = createResolver('dz-NavigationMenu-Sub', sub);
const resolveIndicator = createResolver('dz-NavigationMenu-Indicator', indicator);
const resolveViewport = createResolver('dz-NavigationMenu-Viewport', viewport);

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

/** A site's main links, some of them in panels. Its name is "Main", in the Theme's language, unless you give an `aria-label`. */
export function Root({ value: given, defaultValue = '', onValueChange, ...props }: RootProps): ReactElement {
  // Left to itself, the primitive toggles against a hover that has not rendered yet, so that a quick
  // click closes the panel that it meant to open. Given a value, it toggles against what is on screen.
  const [value, setValue] = useControllableState({
    prop: given,
    defaultProp: defaultValue,
    onChange: onValueChange,
    caller: 'NavigationMenu.Root',
  });
  const t = useTexts('navigationMenu', english);
  const end = useDirection(props.dir) === 'rtl' ? 'left' : 'right';
  return (
    <Part name="NavigationMenu.Root">
      <SideContext value={props.orientation === 'vertical' ? end : 'bottom'}>
        <NavigationMenu
          {...resolveRoot(props)}
          aria-label={props['aria-label'] ?? t('label')}
          value={value}
          onValueChange={setValue}
        />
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
        onPointerDown={(event) => {
          props.onPointerDown?.(event);
          const { currentTarget, pointerType } = event;
          // Leaving a trigger or a panel starts a timer that closes the menu, and only a move over the
          // next one stops it. A pointer that jumps, as under voice control, makes no such move.
          // Jest's jsdom has no PointerEvent.
          if (openedByHover.current && !isOpen(currentTarget) && typeof PointerEvent !== 'undefined')
            currentTarget.dispatchEvent(new PointerEvent('pointermove', { bubbles: true, pointerType }));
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
            {wrapText(label)}
            <ChevronDownIcon className={`dz-NavigationMenu-Icon ${chevron}`} />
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
        // Under `forceMount` the closed panels hear these too, and would close the open one or take its focus.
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
