'use client';

import { setNonce } from 'get-nonce';
import { Slot } from 'radix-ui/slot';
import { use, useLayoutEffect, useRef, useState, type ReactElement, type ReactNode, type Ref } from 'react';
import { ThemeContext, ThemeScopeContext, type ThemeScope as Scope } from '../../../theme/context.ts';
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

/**
 * Goes between a primitive's Portal and its Content. It repeats each Theme above it as an element
 * without a box, which carries variables but no layout. The ref goes to the child, where Presence
 * looks for the exit animation.
 */
export function ThemeScope(props: ThemeScopeProps): ReactElement {
  const scope = use(ThemeScopeContext);
  const nonce = use(ThemeContext)?.nonce;
  const inner = useRef<HTMLDivElement>(null);
  // Read while rendering, because an `autoFocus` inside takes focus before any effect runs.
  const [openers] = useState(currentOpeners);

  useLayoutEffect(() => {
    if (nonce) setNonce(nonce);
    if (inner.current) rememberOpeners(inner.current, openers);
    steadyScrollLock();
  }, [nonce, openers]);

  // This element also keeps a Theme's `.app > *` rules off the content.
  const content = (
    <div ref={inner} className={boxless}>
      <Slot {...props} />
    </div>
  );
  return scope ? <ThemeCopy scope={scope}>{content}</ThemeCopy> : content;
}
