'use client';

import { use, useEffect, useLayoutEffect, useState, type ReactElement } from 'react';
import { ThemeElementContext } from '../theme/context.ts';
import { listen, undoAll } from './dom.ts';
import { nativeModals } from './place.ts';
import { Portal, SiteContext, type PortalProps } from './Portal.tsx';

interface TopPortalProps extends Pick<PortalProps, 'container' | 'children'> {
  /** The newest thing that it shows, if it shows anything. */
  shown: object | undefined;
}

/** The top layer has no z-index: what entered it last is on top. */
function Raise({ shown }: Pick<TopPortalProps, 'shown'>): null {
  const root = use(SiteContext)?.root;
  useLayoutEffect(() => {
    if (!shown || !root?.popover || !root.isConnected || root.matches(':focus-within')) return;
    root.hidePopover();
    root.showPopover();
  }, [root, shown]);
  return null;
}

/** A portal that stays in use above everything, and so follows native dialogs and fullscreen as they come and go. */
export function TopPortal({ shown, container, children }: TopPortalProps): ReactElement {
  const theme = use(ThemeElementContext);
  const [{ moves }, setPlace] = useState<{ moves: number; modal?: Element }>({ moves: 0 });
  const isShowing = !!shown;

  useEffect(() => {
    if (container) return undefined;
    const page = theme?.current?.ownerDocument ?? document;
    function follow(): void {
      const modal = nativeModals(page).at(-1);
      setPlace((place) => (place.modal === modal ? place : { moves: place.moves + 1, modal }));
    }
    follow();
    if (!isShowing) return undefined;
    // A dialog has no event for opening, nor for being removed while open.
    const observer = new MutationObserver(follow);
    observer.observe(page, { subtree: true, childList: true, attributeFilter: ['open'] });
    return undoAll(listen(page, 'fullscreenchange' as never, follow), () => observer.disconnect());
  }, [container, theme, isShowing]);

  return (
    <Portal key={moves} container={container} isAboveAll>
      <Raise shown={shown} />
      {children}
    </Portal>
  );
}
