import type { StoryObj } from '@storybook/react-vite';
import { cloneElement, isValidElement, type ReactElement, type ReactNode } from 'react';

/** Storybook's build attaches the file's text as `source`. */
type Example = (() => ReactElement) & { source?: string };
/** Props to add to every element of one component. */
type Override = readonly [component: unknown, props: object];

function override(node: ReactNode, overrides: readonly Override[]): ReactNode {
  if (!isValidElement<{ children?: ReactNode }>(node)) return node;
  const props = overrides.flatMap(([type, added]) => (type === node.type ? Object.entries(added) : []));
  const { children } = node.props;
  const visit = (child: ReactNode): ReactNode =>
    Array.isArray(child) ? child.map(visit) : override(child, overrides);
  // Children are passed one by one, as JSX passes them, so that React asks for no keys.
  const inner = children === undefined ? [] : [children].flat().map(visit);
  return cloneElement(node, Object.fromEntries(props), ...inner);
}

function Overridden({ of, overrides }: { of: Example; overrides: readonly Override[] }): ReactNode {
  // It is called and not rendered, so that its elements can be reached.
  return override(of(), overrides);
}

/**
 * The story of a file in `examples/`. An example takes no props, so the Controls panel's values go
 * straight to the page's component inside it. `staging`, such as `[Dialog.Root, { defaultOpen: true }]`,
 * sets the scene for screenshots and axe. The reference page shows the example without it.
 */
export function example(of: Example, ...staging: Override[]): StoryObj {
  return {
    parameters: { example: of, docs: { codePanel: true, source: { code: of.source, language: 'tsx' } } },
    render: (args, { component }) => <Overridden of={of} overrides={[...staging, [component, args]]} />,
  };
}
