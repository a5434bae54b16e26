import { onTestFinished } from 'vitest';
import { devtools } from '../helpers/browser.ts';

interface ProtocolNode {
  nodeId: number;
  attributes?: string[];
  children?: ProtocolNode[];
  contentDocument?: ProtocolNode;
}

const MARK = 'data-forced-states';

function* descendants(node: ProtocolNode): Generator<ProtocolNode> {
  yield node;
  for (const child of node.contentDocument ? [node.contentDocument] : (node.children ?? []))
    yield* descendants(child);
}

/**
 * Holds each element in pseudo-classes such as `hover`, as the developer tools do, which no pointer
 * could do for hundreds at once. It lets go when the test ends.
 */
export async function forceStates(states: Map<Element, readonly string[]>): Promise<void> {
  for (const [element, classes] of states) element.setAttribute(MARK, classes.join(' '));
  await devtools('DOM.enable');
  await devtools('CSS.enable');
  const { root } = (await devtools('DOM.getDocument', { depth: -1, pierce: true })) as { root: ProtocolNode };
  await Promise.all(
    [...descendants(root)].flatMap(({ nodeId, attributes = [] }) => {
      const classes = attributes.includes(MARK) && attributes[attributes.indexOf(MARK) + 1]?.split(' ');
      return classes ? [devtools('CSS.forcePseudoState', { nodeId, forcedPseudoClasses: classes })] : [];
    }),
  );
  onTestFinished(async () => {
    await devtools('CSS.disable');
    await devtools('DOM.disable');
  });
}
