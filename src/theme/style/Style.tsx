'use client';

import { use, useInsertionEffect, useMemo, useState, useSyncExternalStore, type ReactElement } from 'react';
import { warn } from '../../warn.ts';
import { ThemeContext } from '../context.ts';
import { closeCss } from './close.ts';
import { fillSlot, hash, leaveSlot, slotText, type Slot } from './slots.ts';

export interface StyleProps {
  /** The CSS, as one string. */
  children?: string;
  /** Names the style. Of those with one name the first applies; without a name, equal text is written once. */
  href?: string;
  /**
   * Its group in the head. React orders the groups as it first meets them.
   * @default 'dozen'
   */
  precedence?: string;
  /** The Content Security Policy nonce, if it is not the Theme's. */
  nonce?: string;
}

const subscribe = () => (): void => {};

function textOf(children: unknown): string {
  if (typeof children === 'string') return children;
  if (process.env.NODE_ENV !== 'production' && children) {
    warn('Style takes one string as its child, so this one is ignored. Use a template literal.');
  }
  return '';
}

/** Adds CSS to the head, once however often it is rendered. Its rules follow its text, and leave with it. */
export function Style({ children, href, precedence = 'dozen', nonce: ownNonce }: StyleProps): ReactElement {
  const themeNonce = use(ThemeContext)?.nonce;
  const nonce = ownNonce ?? themeNonce;
  const css = useMemo(() => closeCss(textOf(children)), [children]);
  const [user] = useState(() => ({ firstText: css }));
  const slot = useMemo(
    (): Slot => ({
      // React keeps the hrefs of a joined element in a list parted by spaces.
      href: href
        ? href.replace(/\s/g, encodeURIComponent)
        : `dozen-${hash(`${precedence} ${user.firstText}`)}`,
      isNamed: Boolean(href),
    }),
    [href, precedence, user],
  );

  // The server drops a hoisted style's nonce unless the renderer was given it too, which most
  // frameworks cannot do. The browser would block it, so it stays in place until it has hydrated.
  const isHoisted = useSyncExternalStore(
    subscribe,
    () => true,
    () => !nonce,
  );

  useInsertionEffect(() => () => leaveSlot(slot, user), [slot, user]);
  useInsertionEffect(() => {
    if (isHoisted) fillSlot(slot, user, css);
  }, [slot, user, css, isHoisted]);

  if (!isHoisted) {
    // Browsers hide the nonce attribute, which React would take for a mismatch.
    return (
      <style key="in-place" nonce={nonce} suppressHydrationWarning>
        {css}
      </style>
    );
  }
  return (
    <style href={slot.href} precedence={precedence} nonce={nonce}>
      {slotText(slot.href, css)}
    </style>
  );
}
