'use client';

import { Corner, Root, Scrollbar, Thumb, Viewport } from 'radix-ui/scroll-area';
import { use, useState, type ReactElement } from 'react';
import { useComposedRefs } from '../../primitives/internal.ts';
import { onlyElement } from '../../props/child.ts';
import type { AsChildProps } from '../../props/element.ts';
import { marginRules, type MarginProps } from '../../props/margin.ts';
import type { NativeProps } from '../../props/polymorphic.ts';
import { createResolver } from '../../props/resolver.ts';
import { radiusRule, type RadiusProps } from '../../props/scope.ts';
import type { Variant } from '../../props/variants.ts';
import { ThemeContext } from '../../theme/context.ts';
import { warnUnknown } from '../../warn.ts';
import { wrapChildren } from '../../props/wrap-children.ts';
import { scrollArea, scrollbar, sideways, thumb, viewport } from './ScrollArea.css.ts';
import { useTabStop } from './use-tab-stop.ts';

const SCROLLBARS = ['vertical', 'horizontal', 'both'] as const;

export interface ScrollAreaProps extends NativeProps<'div', 'dir'>, AsChildProps, RadiusProps, MarginProps {
  /**
   * The thickness of the scrollbars.
   * @default '1'
   */
  size?: Variant<typeof scrollArea, 'size'>;
  /**
   * The directions in which the content scrolls.
   * @default 'both'
   */
  scrollbars?: (typeof SCROLLBARS)[number];
  /**
   * When scrollbars show: on overflow (`auto`), always, while scrolling, or under the pointer.
   * @default 'hover'
   */
  type?: 'auto' | 'always' | 'scroll' | 'hover';
  /** Milliseconds before the scrollbars hide: 600 when `type` is `scroll`, and otherwise 0. */
  scrollHideDelay?: number;
  /** Overrides the Theme's reading direction. */
  dir?: 'ltr' | 'rtl';
}

const resolveRoot = createResolver('dz-ScrollArea', scrollArea, marginRules);
const resolveScrollbar = createResolver('dz-ScrollArea-Scrollbar', scrollbar, radiusRule);

/** Scrolls natively, with scrollbars in the theme. `className` and `style` go to the frame, and the rest to the scroller. */
export function ScrollArea({
  asChild,
  children,
  dir,
  radius,
  ref,
  scrollbars = 'both',
  type,
  scrollHideDelay = type === 'scroll' ? undefined : 0,
  ...props
}: ScrollAreaProps): ReactElement {
  const { className, style, ...rest } = resolveRoot(props);
  const [scroller, setScroller] = useState<HTMLDivElement | null>(null);
  const composedRef = useComposedRefs(ref, setScroller);
  const tabIndex = useTabStop(scroller) ? 0 : undefined;
  const nonce = use(ThemeContext)?.nonce;
  const role = props['aria-label'] || props['aria-labelledby'] ? 'group' : undefined;

  if (process.env.NODE_ENV !== 'production' && !SCROLLBARS.includes(scrollbars)) {
    warnUnknown('scrollbars', scrollbars, SCROLLBARS);
  }

  const bar = (orientation: 'horizontal' | 'vertical'): ReactElement => (
    <Scrollbar orientation={orientation} {...resolveScrollbar({ radius })}>
      <Thumb className={`dz-ScrollArea-Thumb ${thumb}`} />
    </Scrollbar>
  );

  return (
    <Root {...{ className, style, dir, type, scrollHideDelay }} asChild={asChild && !!onlyElement(children)}>
      {wrapChildren(asChild, children, (content) => (
        <>
          <Viewport
            {...{ nonce, role, tabIndex }}
            {...rest}
            ref={composedRef}
            className={`dz-ScrollArea-Viewport ${viewport} ${scrollbars === 'vertical' ? '' : sideways}`}
          >
            {content}
          </Viewport>
          {scrollbars !== 'vertical' && bar('horizontal')}
          {scrollbars !== 'horizontal' && bar('vertical')}
          <Corner className="dz-ScrollArea-Corner" />
        </>
      ))}
    </Root>
  );
}
