'use client';

import { createContext, use, useRef, useState, type ReactElement, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { breadcrumbs as english } from '../../locale/english.ts';
import { useTexts } from '../../locale/use-texts.ts';
import { strokeIcon } from '../../looks/icons/Icons.tsx';
import { oneLine, plainList } from '../../looks/list.css.ts';
import { onlyElement } from '../../props/child.ts';
import type { AsChildProps } from '../../props/element.ts';
import { itemsOf } from '../../props/items.ts';
import type { MarginProps } from '../../props/margin.ts';
import type { NativeProps } from '../../props/polymorphic.ts';
import { presetRules } from '../../props/preset.ts';
import { createResolver } from '../../props/resolver.ts';
import type { Props } from '../../props/rule.ts';
import { IconButton } from '../IconButton/IconButton.tsx';
import { Link } from '../Link/Link.tsx';
import { Text, type TextOwnProps } from '../Text/Text.tsx';
import * as css from './Breadcrumbs.css.ts';

const IsLastContext = /* @__PURE__ */ createContext(false);

export interface RootProps extends NativeProps<'nav'>, MarginProps {
  /**
   * The text size.
   * @default '2'
   */
  size?: TextOwnProps['size'];
  /**
   * The most items to show, and at least 2. Beyond it those after the first fold into a button.
   * @default 4
   */
  maxItems?: number;
  /** Replaces the chevron between items. */
  separator?: ReactNode;
}

function destinationOf({ key, props }: ReactElement<Props>): string {
  const { href, to } = { ...props, ...onlyElement<Props>(props.children as ReactNode)?.props };
  return JSON.stringify([key, href ?? to]);
}

const resolveRoot = createResolver('dz-Breadcrumbs', presetRules('size'));

/** The path to the current page, which is its last item. */
export function Root({ maxItems = 4, separator, children, ...props }: RootProps): ReactElement {
  const t = useTexts('breadcrumbs', english);
  const list = useRef<HTMLOListElement>(null);
  const items = itemsOf(children);
  // Kept by path, so that the next page starts folded again.
  const path = items.map(destinationOf).join();
  const [unfolded, setUnfolded] = useState<string>();
  const hidden = unfolded === path ? 0 : items.length - Math.max(2, Math.floor(maxItems));

  function unfold(): void {
    flushSync(() => setUnfolded(path));
    // The button is gone, and focus goes to the first link that took its place.
    list.current?.querySelector<HTMLElement>('li + li :is(a[href],button)')?.focus();
  }

  if (hidden > 0) {
    const more = (
      <IconButton
        key="more"
        className="dz-Breadcrumbs-More"
        type="button"
        size="1"
        variant="ghost"
        color="gray"
        aria-label={t('more')}
        onClick={unfold}
      >
        {strokeIcon('M1.5 4.5h0m3 0h0m3 0h0', 1.3, { width: 16, height: 16 })}
      </IconButton>
    );
    items.splice(1, hidden, more);
  }

  return (
    <Text as="nav" size="2" aria-label={t('label')} {...resolveRoot(props)}>
      <ol ref={list} className={`dz-Breadcrumbs-List ${plainList} ${css.list}`}>
        {items.map((item, index) => (
          <li key={item.key} className={`dz-Breadcrumbs-ListItem ${css.item}`}>
            <IsLastContext value={index === items.length - 1}>{item}</IsLastContext>
            {index < items.length - 1 && (
              <span aria-hidden className={`dz-Breadcrumbs-Separator ${css.separator}`}>
                {separator ?? strokeIcon('M3 1l3.5 3.5L3 8', 1.2, {})}
              </span>
            )}
          </li>
        ))}
      </ol>
    </Text>
  );
}

export interface ItemProps extends NativeProps<'a'>, AsChildProps {
  /** Whether this is the current page. Without it the last item is. */
  current?: boolean;
}

const resolveItem = createResolver('dz-Breadcrumbs-Item', oneLine);

/** A step of the path: a link with `href` or `asChild`, and otherwise plain text. */
export function Item({ current, ...props }: ItemProps): ReactElement {
  const isLast = use(IsLastContext);
  const isCurrent = current ?? isLast;
  const shared = {
    color: 'gray',
    ...(isCurrent && ({ 'aria-current': 'page', highContrast: true, weight: 'medium' } as const)),
    ...resolveItem(props),
  } as const;
  return props.href !== undefined || props.asChild ? (
    <Link underline="hover" {...shared} />
  ) : (
    <Text {...shared} />
  );
}
