'use client';

import { Portal as Primitive } from 'radix-ui/portal';
import {
  createContext,
  use,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
  type Context,
  type ReactElement,
  type ReactNode,
  type RefObject,
  type SyntheticEvent,
} from 'react';
import { DisabledContext, FieldContext } from '../field/context.ts';
import { ThemeElementContext } from '../theme/context.ts';
import { focusedNear, pathOf, undoAll, viewOf } from './dom.ts';
import { watchInput } from './input.ts';
import { isOverOtherDialog, shield } from './other-dialogs.ts';
import { aboveAll } from './page.ts';
import { placeFor, portalRoots, type Place } from './place.ts';
import { boxless, raised } from './portal.css.ts';
import { isTheme, mirrorSurroundings, surroundingsOf } from './surroundings.ts';

/** What a portal knows of itself, for the layer inside. */
export interface Site extends Place {
  /** Where on the page the overlay belongs. */
  origin: Element;
  surroundings: HTMLElement[][];
  /** Its outermost element, once that is mounted. */
  root?: HTMLElement;
}

export const SiteContext: Context<Site | undefined> = /* @__PURE__ */ createContext<Site | undefined>(
  undefined,
);

/** For each press and each move of focus, the portals that React has passed it through. */
export const passedThrough: WeakMap<Event, Site[]> = /* @__PURE__ */ new WeakMap();

export interface PortalProps {
  /** The element that it opens from. Without one, it belongs to the nearest Theme. */
  trigger?: RefObject<Element | null>;
  /** What it sits against. This counts before the trigger, unless it is a mere point. */
  anchor?: RefObject<object | null>;
  container?: Element | DocumentFragment | null;
  /** It stays in use above every modal overlay, as toasts do. */
  isAboveAll?: boolean;
  children: ReactNode;
}

/** React would pass a submit through the portal to a form around the trigger. The DOM event goes on as usual. */
function stopInReact(event: SyntheticEvent): void {
  event.isPropagationStopped = () => true;
}

function findSite(trigger: Element | null | undefined, theme: Element | null | undefined): Site {
  const origin = trigger ?? theme ?? focusedNear(document.body) ?? document.body;
  const above = origin === theme ? theme : origin.parentElement;
  // In an island, React knows of no Theme. With no trigger to go by, the page's first one serves.
  const fallback = theme ?? (trigger ? above : document.querySelector('.dozen'));
  watchInput(viewOf(origin));
  return {
    origin,
    // Another library's portal can carry a trigger out of its Theme.
    surroundings: surroundingsOf(pathOf(above).some(isTheme) ? above : (fallback ?? above)),
    ...placeFor(origin),
  };
}

function Root({ site, isAboveAll, children }: PortalProps & { site: Site }): ReactElement {
  const ref = useRef<HTMLDivElement>(null);
  const [isReady, setIsReady] = useState(false);

  useLayoutEffect(() => {
    const root = ref.current;
    if (!root) return undefined;
    Object.assign(site, { root });
    portalRoots.add(root);
    if (isAboveAll) aboveAll.add(root);
    if (site.isRaised && root.isConnected) root.showPopover?.();
    // Such a dialog turns pointer events off on the body.
    else if (isAboveAll || isOverOtherDialog(root)) root.style.pointerEvents = 'auto';
    // The content comes second, so that it has its theme and place when it measures and focuses itself.
    // oxlint-disable-next-line react/set-state-in-effect
    setIsReady(true);
    return undoAll(mirrorSurroundings(site.surroundings, root), shield(root, isAboveAll));
  }, [site, isAboveAll]);

  function note({ nativeEvent }: SyntheticEvent): void {
    passedThrough.set(nativeEvent, [...(passedThrough.get(nativeEvent) ?? []), site]);
  }

  return (
    <div
      ref={ref}
      className={site.isRaised ? raised : boxless}
      popover={site.isRaised ? 'manual' : undefined}
      onPointerDownCapture={note}
      onFocusCapture={note}
      onSubmit={stopInReact}
      onReset={stopInReact}
    >
      {site.surroundings.reduce(
        (inner) => (
          <div>{inner}</div>
        ),
        // This element keeps a Theme's `.app > *` rules off the content.
        <div className={boxless}>
          <SiteContext value={site}>
            {/* Controls in an overlay are no part of a field or fieldset around its trigger. */}
            <FieldContext value={null}>
              <DisabledContext value={false}>{isReady && children}</DisabledContext>
            </FieldContext>
          </SiteContext>
        </div>,
      )}
    </div>
  );
}

function Placed(props: PortalProps): ReactElement {
  const theme = use(ThemeElementContext);
  const [found] = useState(() => {
    const anchor = props.anchor?.current as Element | null | undefined;
    return findSite(anchor?.nodeType ? anchor : props.trigger?.current, theme?.current);
  });
  // The app decides how its own container stacks, unless the overlay around is in the top layer.
  const isRaised = use(SiteContext)?.isRaised || (!props.container && found.isRaised);
  const site = useMemo(() => ({ ...found, isRaised }), [found, isRaised]);
  return (
    <Primitive asChild container={props.container ?? found.container}>
      <Root {...props} site={site} />
    </Primitive>
  );
}

/** Renders an overlay where it can be seen and used, with the theme that it has where it belongs. */
export function Portal(props: PortalProps): ReactNode {
  // A commit later, when the trigger and the Theme have their elements. It also puts an overlay that
  // opens together with its parent above it, though React mounts children first.
  const [isMounted, setIsMounted] = useState(false);
  // oxlint-disable-next-line react/set-state-in-effect
  useLayoutEffect(() => setIsMounted(true), []);
  return isMounted && <Placed {...props} />;
}
