import type { ReactElement } from 'react';
import { element, type AsChildProps } from '../../props/element.ts';
import type { NativeProps } from '../../props/polymorphic.ts';
import { createResolver } from '../../props/resolver.ts';
import { tab, tabList } from '../../looks/tabs/tab-list.css.ts';
import { tabListRules, type TabListProps } from '../../looks/tabs/tab-list.ts';
import { Row } from './Row.tsx';
import { list, listItem } from './TabNav.css.ts';

export interface RootProps extends NativeProps<'nav'>, TabListProps {}

export interface LinkProps extends NativeProps<'a'>, AsChildProps {
  /**
   * Marks the link to the current page. A router's link that sets `aria-current` needs no such mark.
   * @default false
   */
  active?: boolean;
}

const resolveRoot = createResolver('dz-TabNav', tabList, tabListRules);
const resolveLink = createResolver('dz-TabNav-Link', tab);

/** Links to sibling pages, with the look of tabs. Name it with `aria-label` when the page has other navigation. */
export function Root({ children, ...props }: RootProps): ReactElement {
  return (
    <Row {...resolveRoot(props)}>
      <ul className={list}>{children}</ul>
    </Row>
  );
}

/** One link. Use `asChild` for a router's link. */
export function Link({ active = false, ...props }: LinkProps): ReactElement {
  const current = active && { 'aria-current': 'page', 'data-active': '' };
  return (
    <li className={`dz-TabNav-Item ${listItem}`}>{element('a', { ...current, ...resolveLink(props) })}</li>
  );
}
