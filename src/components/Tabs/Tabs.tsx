'use client';

import { Tabs, TabsContent, TabsList, TabsTrigger } from 'radix-ui/tabs';
import { createContext, use, type ReactElement } from 'react';
import { useKept, type KeepMountedProps } from '../../disclosure/use-kept.ts';
import { followCurrent } from '../../looks/tabs/follow-current.ts';
import { focusedNear } from '../../overlay/dom.ts';
import { composeEventHandlers, useComposedRefs, useControllableState } from '../../primitives/internal.ts';
import type { AsChildProps } from '../../props/element.ts';
import { marginRules, type MarginProps } from '../../props/margin.ts';
import type { NativeProps } from '../../props/polymorphic.ts';
import { createResolver } from '../../props/resolver.ts';
import { Part } from '../../primitives/Part.tsx';
import { stopAtFirstItem } from '../../primitives/roving.ts';
import { tab, tabList } from '../../looks/tabs/tab-list.css.ts';
import { tabListRules, type TabListProps } from '../../looks/tabs/tab-list.ts';
import { panel, tabs } from './Tabs.css.ts';

export interface RootProps extends NativeProps<'div', 'dir'>, AsChildProps, MarginProps {
  /** The value of the current tab, when you control it. */
  value?: string;
  /** The value of the tab that is current at first. */
  defaultValue?: string;
  /** Called with the value of the tab that was chosen. */
  onValueChange?(this: void, value: string): void;
  /**
   * Puts the tabs in a row above the content, or in a column beside it.
   * @default 'horizontal'
   */
  orientation?: 'horizontal' | 'vertical';
  /**
   * Whether a tab is chosen as soon as it has focus, or only by Enter or Space.
   * @default 'automatic'
   */
  activationMode?: 'automatic' | 'manual';
  /** Overrides the Theme's reading direction. */
  dir?: 'ltr' | 'rtl';
}

export interface ListProps extends NativeProps<'div'>, TabListProps {
  /**
   * Lets the arrow keys go round from the last tab to the first.
   * @default true
   */
  loop?: boolean;
}

export interface TriggerProps extends NativeProps<'button'> {
  /** Ties the tab to the content with the same value. */
  value: string;
}

export interface ContentProps extends NativeProps<'div'>, AsChildProps, KeepMountedProps, MarginProps {
  /** Ties the content to the tab with the same value. */
  value: string;
  /** Renders and shows the content while another tab is current, leaving you to hide it. */
  forceMount?: true;
}

const Current = createContext<[value: string, choose: (value: string) => void] | undefined>(undefined);

const resolveRoot = createResolver('dz-Tabs', tabs, marginRules);
const resolveList = createResolver('dz-Tabs-List', tabList, tabListRules);
const resolveTrigger = createResolver('dz-Tabs-Trigger', tab);
const resolveContent = createResolver('dz-Tabs-Content', panel, marginRules);

/** Shows one of several panels of content at a time. For links to other pages, use TabNav. */
export function Root({ value, defaultValue = '', onValueChange, ...props }: RootProps): ReactElement {
  const current = useControllableState({
    prop: value,
    defaultProp: defaultValue,
    onChange: onValueChange,
    caller: 'Tabs',
  });
  return (
    <Part name="Tabs.Root">
      <Current value={current}>
        <Tabs {...resolveRoot(props)} value={current[0]} onValueChange={current[1]} />
      </Current>
    </Part>
  );
}

/** Holds the tabs, and scrolls to the current one when they do not fit. */
export function List(props: ListProps): ReactElement {
  return (
    <Part name="Tabs.List" inside="Root" fallback={props.children}>
      <TabsList {...resolveList(props)} ref={useComposedRefs(props.ref, followCurrent, stopAtFirstItem)} />
    </Part>
  );
}

/** One tab. */
export function Trigger(props: TriggerProps): ReactElement {
  const [, choose] = use(Current) ?? [];
  // The primitive listens for a press or a key, both of which focus the tab. A script or a test only clicks.
  const onClick = composeEventHandlers(props.onClick, ({ detail, currentTarget }) => {
    if (detail === 0 && focusedNear(currentTarget) !== currentTarget) choose?.(props.value);
  });
  return (
    <Part name="Tabs.Trigger" inside="Root List" fallback={props.children}>
      <TabsTrigger {...resolveTrigger(props)} onClick={onClick} />
    </Part>
  );
}

/** The content of one tab. */
export function Content({ keepMounted, ...props }: ContentProps): ReactElement {
  const [current, choose] = use(Current) ?? [];
  const isKept = !!keepMounted && !props.forceMount && !!choose;
  const hidden = isKept && current !== props.value;
  const ref = useKept(props.ref, hidden, () => choose?.(props.value));
  return (
    <Part name="Tabs.Content" inside="Root" fallback={props.children}>
      <TabsContent
        {...(isKept && { hidden })}
        {...resolveContent(props)}
        {...(isKept && { ref, forceMount: true })}
      />
    </Part>
  );
}
