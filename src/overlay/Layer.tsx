'use client';

import {
  use,
  useEffect,
  useMemo,
  useRef,
  type FocusEvent,
  type ReactElement,
  type ReactNode,
  type RefObject,
} from 'react';
import { useLatest } from '../field/use-latest.ts';
import { watchOutside } from './dismissal.ts';
import { ask, holds, undoAll } from './dom.ts';
import { watchEscape } from './escape.ts';
import { afterClosing, enter, findOpeners, focusFirst, keepFocus, returnFocus } from './focus.ts';
import { pageBehind } from './page.ts';
import { blocker, guard } from './portal.css.ts';
import { SiteContext } from './Portal.tsx';
import { push } from './stack.ts';
import { tabStopsIn } from './tab-stops.ts';
import type { LayerHandlers, LayerOptions, OpenLayer } from './types.ts';

const LAYER_PROPS: string[] = [
  'onEscapeKeyDown',
  'onPointerDownOutside',
  'onFocusOutside',
  'onInteractOutside',
  'onOpenAutoFocus',
  'onCloseAutoFocus',
  'deferPointerDownOutside',
] satisfies (keyof LayerOptions)[];

/** Takes the props that are for the layer out of those that an app gave to a Content. */
export function splitHandlers<Props extends LayerHandlers & Pick<LayerOptions, 'deferPointerDownOutside'>>(
  props: Props,
): [handlers: LayerHandlers, rest: Omit<Props, keyof LayerHandlers | 'deferPointerDownOutside'>] {
  const entries = Object.entries(props);
  const isForLayer = ([name]: [string, unknown]): boolean => LAYER_PROPS.includes(name);
  return [
    Object.fromEntries(entries.filter(isForLayer)),
    Object.fromEntries(entries.filter((entry) => !isForLayer(entry))) as Props,
  ];
}

interface LayerProps extends LayerOptions {
  panel: RefObject<HTMLElement | null>;
  children: ReactNode;
}

/** Focus returns at once, unless an app's handler is to decide. That waits until the overlay has left the page. */
function startClosing(layer: OpenLayer, closed: RefObject<OpenLayer | undefined>): void {
  const { onCloseAutoFocus, forceMount } = layer.options.current;
  if (forceMount) finishClosing(closed);
  else if (!onCloseAutoFocus && returnFocus(layer)) closed.current = undefined;
}

function finishClosing(closed: RefObject<OpenLayer | undefined>): void {
  const layer = closed.current;
  closed.current = undefined;
  if (layer && ask(layer.panel, [layer.options.current.onCloseAutoFocus])) returnFocus(layer);
}

/** Goes around an overlay's panel, inside a Portal. While open, the overlay has a place in the page's stack. */
export function Layer(props: LayerProps): ReactElement {
  const { open, kind, modal: isModal = false, panel, backdrop, children } = props;
  const site = use(SiteContext);
  const options = useLatest(props);
  const unseen = useRef<HTMLDivElement>(null);
  /** The overlay has closed, and focus has yet to return. */
  const closed = useRef<OpenLayer>(undefined);
  const movesFocus = kind === 'dialog' || kind === 'menu';

  // Read while rendering, because an `autoFocus` inside takes focus before any effect runs.
  // oxlint-disable-next-line react/exhaustive-deps -- Only the moment of opening counts.
  const openers = useMemo(() => (open && site ? findOpeners(site.origin, props) : []), [open]);

  useEffect(() => {
    if (!open || !site?.root || !panel.current) return undefined;
    const layer: OpenLayer = {
      options,
      site,
      root: site.root,
      panel: panel.current,
      backdrop: backdrop?.current ?? unseen.current,
      isModal,
      behind: pageBehind(site.root),
    };
    closed.current = undefined;
    // Not for a menu: while the boxes around its opener remain, Orca 43 often leaves out the menu's name.
    const opener = options.current.kind === 'dialog' ? openers[0] : undefined;
    const pop = push(layer, () => (movesFocus || options.current.entry) && enter(layer, openers), opener);
    const stop = undoAll(pop, watchEscape(layer), watchOutside(layer), isModal && keepFocus(layer));

    return () => {
      stop();
      if (!movesFocus) return;
      closed.current = layer;
      afterClosing(() => closed.current === layer && startClosing(layer, closed));
    };
  }, [open, site, isModal, movesFocus, openers, options, panel, backdrop]);

  useEffect(() => () => afterClosing(() => finishClosing(closed)), []);

  /** A tab stop beyond one end of the panel, which sends focus round to the other. */
  const loopTo = (end: 'first' | 'last'): ReactNode =>
    open &&
    kind === 'dialog' && (
      <span
        tabIndex={0}
        className={guard}
        onFocus={({ relatedTarget }: FocusEvent) => {
          if (!panel.current) return;
          // From an iframe there is no related target.
          const isLeaving = !relatedTarget || holds(panel.current, relatedTarget);
          const stops = tabStopsIn(panel.current);
          focusFirst([...((end === 'first') === isLeaving ? stops : stops.reverse()), panel.current]);
        }}
      />
    );

  return (
    <>
      {open && isModal && !backdrop && <div ref={unseen} className={blocker} />}
      {loopTo('last')}
      {children}
      {loopTo('first')}
    </>
  );
}
