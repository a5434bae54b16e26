'use client';

import {
  useEffect,
  useLayoutEffect,
  useRef,
  useState,
  type ComponentProps,
  type ReactElement,
  type ReactNode,
} from 'react';
import { useCallbackRef } from '../../primitives/internal.ts';

export interface PictureProps extends Omit<ComponentProps<'img'>, 'ref'> {
  /** Called as the picture starts to load, and when it has loaded or failed. */
  onLoadingStatusChange?(this: void, status: 'idle' | 'loading' | 'loaded' | 'error'): void;
  /** The fallback. */
  children?: ReactNode;
}

/** Long enough for a cached or nearby picture to arrive without a flash of initials. */
const PICTURE_WAIT = 200;

/**
 * A picture, or its fallback. The image that loads is the one in the page, unseen until it is ready,
 * so that the browser applies `loading`, `srcSet` and `sizes`. Give it a new key for a new source.
 */
export function Picture({ children, onLoadingStatusChange, ...props }: PictureProps): ReactElement {
  const image = useRef<HTMLImageElement>(null);
  const [status, setStatus] = useState<'loading' | 'loaded' | 'error'>(
    props.src || props.srcSet ? 'loading' : 'error',
  );
  const [isSlow, setIsSlow] = useState(false);
  const report = useCallbackRef(onLoadingStatusChange);

  // It may have finished before hydration, when nothing was listening.
  useLayoutEffect(() => {
    if (image.current?.complete) setStatus(image.current.naturalWidth ? 'loaded' : 'error');
  }, []);

  useLayoutEffect(() => {
    report(status);
  }, [report, status]);

  useEffect(() => {
    if (status !== 'loading') return undefined;
    const timer = setTimeout(setIsSlow, PICTURE_WAIT, true);
    return () => clearTimeout(timer);
  }, [status]);

  return (
    <>
      {(status === 'error' || (status === 'loading' && isSlow)) && children}
      {status !== 'error' && (
        <img
          alt=""
          {...props}
          ref={image}
          aria-hidden={status === 'loading' || undefined}
          onLoad={(event) => {
            setStatus('loaded');
            props.onLoad?.(event);
          }}
          onError={(event) => {
            setStatus('error');
            props.onError?.(event);
          }}
        />
      )}
    </>
  );
}
