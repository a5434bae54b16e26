'use client';

import { cloneElement, Component, createContext, isValidElement, Suspense, use, type ReactNode } from 'react';
import { wrapText } from '../props/wrap-text.tsx';
import { warn } from '../warn.ts';

/** The names of the parts above, as a string so that an unchanged list renders nothing again. */
const Above = /* @__PURE__ */ createContext('');

interface AttemptProps {
  /** Gives what to render if the children throw before they have mounted. */
  otherwise: (error: unknown) => ReactNode;
  /** Called if they mount. */
  onSuccess?: () => void;
  children: ReactNode;
}

interface AttemptState {
  caught?: [error: unknown];
}

/** An error boundary for the first render alone. A missing owner shows at once, so a later error is the app's. */
class Attempt extends Component<AttemptProps, AttemptState> {
  override state: AttemptState = {};
  declare stateAtMount?: AttemptState;

  static getDerivedStateFromError(error: unknown): AttemptState {
    return { caught: [error] };
  }

  override componentDidMount(): void {
    this.stateAtMount = this.state;
    if (!this.state.caught) this.props.onSuccess?.();
  }

  override render(): ReactNode {
    const { caught } = this.state;
    if (!caught) return this.props.children;
    if (this.stateAtMount && this.stateAtMount.caught !== caught) throw caught[0];
    return this.props.otherwise(caught[0]);
  }
}

/** The primitive's part with none of the app's content in it. Context providers around it stay. */
function emptied(node: ReactNode): ReactNode {
  if (!isValidElement<{ asChild?: boolean; children?: ReactNode }>(node)) return node;
  return Object(node.type).Provider
    ? cloneElement(node, {}, emptied(node.props.children))
    : cloneElement(node, { asChild: undefined }, undefined);
}

interface PartProps {
  /** As users write it, such as `Tabs.Trigger`. */
  name: string;
  /** The parts of the same component that must be above it, such as `Root List`. */
  inside?: string;
  /** Shown in its place when they are not. */
  fallback?: ReactNode;
  /** With `inside`, the one element that needs those parts. The app's content is its children. */
  children: ReactNode;
}

/** Goes around a primitive's part, which throws when it is used outside its owner. */
export function Part({ name, inside, fallback, children }: PartProps): ReactNode {
  const above = use(Above);
  const family = name.slice(0, name.lastIndexOf('.') + 1);
  const missing = inside?.split(' ').find((owner) => !above.includes(`<${family}${owner}>`));
  if (!missing) return <Above value={`${above}<${name}>`}>{children}</Above>;

  function stray(): ReactNode {
    if (process.env.NODE_ENV !== 'production')
      warn(`${name} has no ${family}${missing} above it, so it does nothing. Put it inside one.`);
    return wrapText(fallback);
  }

  // If the part mounts once it is empty, it has an owner, and the error came from the app's content.
  const retryEmpty = (error: unknown): ReactNode => (
    <Attempt
      otherwise={stray}
      onSuccess={() => {
        throw error;
      }}
    >
      {emptied(children)}
    </Attempt>
  );

  // It is tried all the same, because the owner may be the bare primitive, as in a command palette
  // from another library, and the primitives have no way to ask. The server has no error boundaries:
  // Suspense catches there, and an error in the app's content is thrown again by the fallback.
  return (
    <Suspense fallback={wrapText(fallback)}>
      <Attempt otherwise={retryEmpty}>{children}</Attempt>
    </Suspense>
  );
}
