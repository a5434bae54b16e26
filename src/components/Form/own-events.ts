import type { SyntheticEvent } from 'react';
import { formOf } from './validation/listeners.ts';

/** Keeps a form's handlers from hearing of another form, whose events React bubbles out of a portal. */
export function withOwnEvents<Props extends object>(props: Props): Props {
  const entries = Object.entries(props).map(([name, handler]: [string, unknown]) => {
    if (!/^on[A-Z]/.test(name) || typeof handler !== 'function') return [name, handler];
    function own(event?: Partial<SyntheticEvent>, ...rest: unknown[]): unknown {
      const from = formOf(event?.target ?? null);
      if (from && from !== event?.currentTarget) return undefined;
      return (handler as (...parts: unknown[]) => unknown)(event, ...rest);
    }
    return [name, own];
  });
  return Object.fromEntries(entries) as Props;
}
