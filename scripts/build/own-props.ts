import type { Node } from '@babel/types';
import type { Given } from '../../src/pipeline/css/given-prop.ts';
import type { PartStyles } from '../../src/pipeline/css/manifest.ts';
import { childrenOf, parseCode, propsIn, valuesOf } from '../../src/pipeline/css/syntax.ts';

function propsUnder(node: Node): Given[] {
  const inner = childrenOf(node).flatMap(propsUnder);
  if (node.type === 'ObjectExpression') return [...propsIn(node), ...inner];
  if (node.type !== 'AssignmentExpression' || node.left.type !== 'MemberExpression') return inner;
  const { property } = node.left;
  return property.type === 'Identifier' ? [...valuesOf(property.name, node.right), ...inner] : inner;
}

/**
 * Gives a function that finds the styling props which our compiled modules set, as Dialog.Title sets
 * `size`. It takes any object for props. A spread only passes on what the app or another object gave.
 */
export function ownPropsReader(parts: readonly PartStyles[]): (modules: readonly string[]) => Given[] {
  const styling = new Set(parts.flatMap(({ groups, utilities }) => Object.keys({ ...groups, ...utilities })));
  const known = new Map<string, Given[]>();
  function read(code: string): Given[] {
    const program = parseCode(code, 'module.js');
    if (!program) throw new Error(`A compiled module cannot be parsed:\n${code}`);
    return propsUnder(program).filter(({ prop = '' }) => styling.has(prop));
  }
  return (modules) => {
    const all = modules.flatMap((code) => known.get(code) ?? known.set(code, read(code)).get(code) ?? []);
    return [...new Map(all.map((each) => [JSON.stringify(each), each])).values()];
  };
}
