import { parse, type ParserPlugin } from '@babel/parser';
import type { File, Node } from '@babel/types';
import { Unparsed } from '../draft.ts';

/** A node, and the nodes that it is in, nearest first. */
export interface Place<Type extends Node = Node> {
  node: Type;
  parent?: Place;
}

const COMMON: ParserPlugin[] = ['decorators-legacy', 'decoratorAutoAccessors', 'deprecatedImportAssert'];

/** In a .ts file `<T>value` is a cast, and a .js file may hold JSX and Flow. */
function dialectsOf(extension: string): ParserPlugin[][] {
  if (/^[cm]?ts$/.test(extension)) return [['typescript'], [['typescript', { dts: true }]]];
  return extension === 'tsx' ? [['typescript', 'jsx']] : [['jsx'], ['jsx', 'flow']];
}

export function parseScript(text: string, extension: string): File {
  let first: (Error & { pos?: number }) | undefined;
  for (const dialect of dialectsOf(extension)) {
    try {
      return parse(text, {
        sourceType: 'unambiguous',
        allowAwaitOutsideFunction: true,
        allowReturnOutsideFunction: true,
        allowUndeclaredExports: true,
        attachComment: false,
        plugins: [...COMMON, ...dialect],
      });
    } catch (error) {
      first ??= error as Error;
    }
  }
  throw new Unparsed(first?.message.replace(/\.? \(\d+:\d+\)$/, '') ?? '', first?.pos);
}

const isNode = (value: unknown): value is Node => typeof (value as Node | null)?.type === 'string';

/** Every node under `root`, children before their parent, so that a parent's edit can take in theirs. */
export function placesIn(root: Node): Place[] {
  const places: Place[] = [];
  const waiting: Place[] = [{ node: root }];
  for (let place = waiting.pop(); place; place = waiting.pop()) {
    places.push(place);
    for (const node of Object.values(place.node).flat())
      if (isNode(node)) waiting.push({ node, parent: place });
  }
  return places.reverse();
}

export function ancestorsOf({ parent }: Place): Node[] {
  const nodes: Node[] = [];
  for (let place = parent; place; place = place.parent) nodes.push(place.node);
  return nodes;
}

export const rangeOf = (node: Node): [start: number, end: number] => [node.start ?? 0, node.end ?? 0];

/** The place itself, or the outermost cast around it, as in `['--x' as string]`. */
export function outsideCasts(place: Place): Place {
  return place.parent && /^TS(As|Satisfies)Expression$/.test(place.parent.node.type)
    ? outsideCasts(place.parent)
    : place;
}

/** A name as it is written, such as `Tooltip.Root` or `classList.add`. What is not a name leaves a gap. */
export function nameOf(node: Node | null | undefined): string {
  switch (node?.type) {
    case 'Identifier':
    case 'JSXIdentifier':
      return node.name;
    case 'StringLiteral':
      return node.value;
    case 'MemberExpression':
    case 'OptionalMemberExpression':
    case 'JSXMemberExpression':
      return `${nameOf(node.object)}.${nameOf(node.property)}`;
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
      return nameOf(node.expression);
    case 'Import':
      return 'import';
    default:
      return '';
  }
}

/** The name of the function that a node is an argument of. */
export function calleeOf({ node, parent }: Place): string {
  const call = parent?.node;
  const isCall = call?.type === 'CallExpression' || call?.type === 'OptionalCallExpression';
  return isCall && call.callee !== node ? nameOf(call.callee) : '';
}
