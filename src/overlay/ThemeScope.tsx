'use client';

import { setNonce } from 'get-nonce';
import { Slot } from 'radix-ui/slot';
import {
  createContext,
  use,
  useDeferredValue,
  useLayoutEffect,
  useRef,
  useState,
  type Context,
  type ReactElement,
  type ReactNode,
  type Ref,
  type SyntheticEvent,
} from 'react';
import { ThemeContext, ThemeScopeContext, type ThemeScope as Scope } from '../theme/context.ts';
import { currentOpeners, rememberOpeners } from './focus-return.ts';
import { boxless } from './scope.css.ts';
import { steadyScrollLock } from './scroll-lock.ts';
import { mirrorSurroundings } from './surroundings.ts';

function ThemeCopy({ scope, children }: { scope: Scope; children: ReactNode }): ReactElement {
  const { id, parent, attributes } = scope;
  const outer = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => (outer.current ? mirrorSurroundings(id, outer.current) : undefined), [id]);

  const copy = (
    <div ref={outer} className={boxless}>
      <div {...attributes} className={`${attributes.className} ${boxless}`}>
        {children}
      </div>
    </div>
  );
  return parent ? <ThemeCopy scope={parent}>{copy}</ThemeCopy> : copy;
}

interface ThemeScopeProps {
  children: ReactElement;
  ref?: Ref<HTMLElement>;
}

/** Whether the overlay around has mounted. Outside any overlay it is undefined. */
export const OuterOverlayContext: Context<boolean | undefined> = createContext<boolean | undefined>(
  undefined,
);

const stop = (event: SyntheticEvent): void => event.stopPropagation();

function Layer(props: ThemeScopeProps): ReactElement {
  const scope = use(ThemeScopeContext);
  const nonce = use(ThemeContext)?.nonce;
  const [inner, setInner] = useState<HTMLDivElement | null>(null);
  // Read while rendering, because an `autoFocus` inside takes focus before any effect runs.
  const [openers] = useState(currentOpeners);

  useLayoutEffect(() => {
    if (nonce) setNonce(nonce);
    if (inner) rememberOpeners(inner, openers);
    else steadyScrollLock();
  }, [nonce, inner, openers]);

  // Deferred until after the content's own effects, in which it joins the stack of layers and takes focus.
  const isReady = useDeferredValue(!!inner);

  // This element keeps a Theme's `.app > *` rules off the content. It also keeps a form's submit
  // event from a form around the trigger, to which React would pass it through the portal.
  const content = (
    <div ref={setInner} className={boxless} onSubmit={stop}>
      <OuterOverlayContext value={isReady}>
        <Slot {...props} />
      </OuterOverlayContext>
    </div>
  );
  return scope ? <ThemeCopy scope={scope}>{content}</ThemeCopy> : content;
}

/**
 * Goes between a primitive's Portal and its Content. It repeats each Theme above it as an element
 * without a box, which carries variables but no layout. The ref goes to the child, where Presence
 * looks for the exit animation.
 */
export function ThemeScope(props: ThemeScopeProps): ReactElement | null {
  // React mounts children first, so an overlay that opens together with its parent would end up beneath it.
  return use(OuterOverlayContext) === false ? null : <Layer {...props} />;
}
