'use client';

import { Component, createContext, Suspense, use, type ReactNode } from 'react';
import { warn } from '../warn.ts';

/** The names of the parts above, as a string so that an unchanged list renders nothing again. */
const Above = /* @__PURE__ */ createContext('');

interface NetProps {
  name: string;
  missing: string;
  fallback: ReactNode;
  children: ReactNode;
}

const isStray = (error: unknown): boolean => String(error).includes('must be used within');

class Net extends Component<NetProps, { error?: unknown }> {
  override state: { error?: unknown } = {};

  static getDerivedStateFromError(error: unknown): { error: unknown } {
    return { error };
  }

  override render(): ReactNode {
    const { name, missing, fallback, children } = this.props;
    if (!('error' in this.state)) return children;
    if (!isStray(this.state.error)) throw this.state.error;
    if (process.env.NODE_ENV !== 'production')
      warn(`${name} has no ${missing} above it, so it does nothing. Put it inside one.`);
    return fallback;
  }
}

interface PartProps {
  /** As users write it, such as `Tabs.Trigger`. */
  name: string;
  /** The parts of the same component that must be above it, such as `Root List`. */
  inside?: string;
  /** Shown in its place when they are not. */
  fallback?: ReactNode;
  children: ReactNode;
}

/** Goes around a primitive's part, which throws when it is used outside its owner. */
export function Part({ name, inside, fallback, children }: PartProps): ReactNode {
  const above = use(Above);
  const missing = inside
    ?.split(' ')
    .map((owner) => name.replace(/\w+$/, owner))
    .find((owner) => !above.includes(`<${owner}>`));
  if (!missing) return <Above value={`${above}<${name}>`}>{children}</Above>;

  // It is tried all the same, because the owner may be the bare primitive, as in a command palette
  // from another library. The server has no error boundaries, and Suspense is what catches there.
  return (
    <Suspense fallback={fallback}>
      <Net {...{ name, missing, fallback }}>{children}</Net>
    </Suspense>
  );
}
