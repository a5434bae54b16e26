import type { Node, ObjectExpression } from '@babel/types';
import { parser } from '../read/parsers.ts';
import { ANYTHING, type Given } from './given-prop.ts';

/** Parses JavaScript or TypeScript. Gives nothing for another language, or for code that is half written. */
export function parseCode(code: string, file: string): Node | undefined {
  if (!/\.[cm]?[jt]sx?$/i.test(file)) return undefined;
  try {
    return parser('@babel/parser').parse(code, {
      sourceType: 'module',
      errorRecovery: true,
      attachComment: false,
      // In a .ts file, `<T>value` is a cast.
      plugins: ['typescript', 'decorators', ...(/ts$/i.test(file) ? [] : ['jsx' as const])],
    }).program;
  } catch {
    return undefined;
  }
}

const TYPES = /^(typeAnnotation|typeParameters|typeArguments|returnType|superTypeParameters)$/;
const DECLARES_TYPE = /^TS(Interface|TypeAlias)Declaration$/;

/** The nodes inside one that can run: neither types, nor the names of properties. */
export function childrenOf(node: Node): Node[] {
  if (DECLARES_TYPE.test(node.type)) return [];
  const isComputed = 'computed' in node && node.computed;
  return Object.entries(node)
    .filter(([key]) => !TYPES.test(key) && (isComputed || (key !== 'key' && key !== 'property')))
    .flatMap(([, child]) => child as Node | null)
    .filter((child): child is Node => typeof child?.type === 'string');
}

function keyOf(property: ObjectExpression['properties'][number]): string | undefined {
  if (property.type === 'SpreadElement') return undefined;
  if (property.key.type === 'StringLiteral') return property.key.value;
  return property.key.type === 'Identifier' && !property.computed ? property.key.name : undefined;
}

/** What `prop` can be when it is set to an expression. `at` is the breakpoint of an enclosing responsive object. */
export function valuesOf(prop: string | undefined, node: Node, at?: Pick<Given, 'breakpoint'>): Given[] {
  const plain = (value?: string): Given[] => [{ prop, value, breakpoint: 'initial', ...at }];
  const each = (...nodes: Node[]): Given[] => nodes.flatMap((one) => valuesOf(prop, one, at));
  if (node.type === 'StringLiteral' || node.type === 'NumericLiteral' || node.type === 'BooleanLiteral')
    return plain(String(node.value));
  if (node.type === 'NullLiteral' || (node.type === 'Identifier' && node.name === 'undefined')) return [];
  if (node.type === 'TemplateLiteral')
    return plain(node.expressions.length === 0 ? node.quasis[0]?.value.cooked : undefined);
  if (node.type === 'ConditionalExpression') return each(node.consequent, node.alternate);
  // Where the left of `&&` is the result, it is falsy.
  if (node.type === 'LogicalExpression' && node.operator === '&&')
    return [...plain('false'), ...plain('0'), ...each(node.right)];
  if (node.type === 'LogicalExpression') return each(node.left, node.right);
  if (/^(JSXExpressionContainer|TS(As|Satisfies|NonNull)Expression)$/.test(node.type) && 'expression' in node)
    return each(node.expression as Node);
  if (node.type === 'ObjectExpression' && !at)
    return node.properties.flatMap((property) =>
      valuesOf(prop, 'value' in property ? property.value : property, { breakpoint: keyOf(property) }),
    );
  return [{ prop, ...at }];
}

/** The props in an object of them. */
export function propsIn(node: Node): Given[] {
  if (node.type !== 'ObjectExpression') return [ANYTHING];
  return node.properties.flatMap((property) => {
    const prop = keyOf(property);
    return prop !== undefined && 'value' in property ? valuesOf(prop, property.value) : [ANYTHING];
  });
}
