import type { JSXElement, JSXOpeningElement, Node } from '@babel/types';
import { ANY_COMPONENT, ANYTHING, type Given, type GivenProps } from './given-prop.ts';
import { childrenOf, parseCode, propsIn, valuesOf } from './syntax.ts';

/** Components that hand their props to their child without being told `asChild`. */
const SLOTS = /(Slot|Slot\.Root|Trigger|Close|Action|Cancel|Anchor|Control|Tooltip|Skeleton|Reset)$/;
/** A file with none of these gives no props to our components. */
const RELEVANT = /dozen-ui|cloneElement|asChild|Slot/;

function tagOf(name: JSXOpeningElement['name']): string {
  if (name.type === 'JSXMemberExpression') return `${tagOf(name.object)}.${name.property.name}`;
  return name.type === 'JSXIdentifier' ? name.name : '';
}

function attributesOf({ attributes }: JSXOpeningElement): Given[] {
  return attributes.flatMap((attribute): Given[] => {
    if (attribute.type === 'JSXSpreadAttribute') return propsIn(attribute.argument);
    const prop = tagOf(attribute.name);
    return attribute.value
      ? valuesOf(prop, attribute.value)
      : [{ prop, value: 'true', breakpoint: 'initial' }];
  });
}

/** The export of Dozen behind each name that the file imports. */
function importsIn(program: Node): Map<string, string> {
  const names = new Map<string, string>();
  for (const statement of childrenOf(program)) {
    if (statement.type !== 'ImportDeclaration' || statement.source.value !== 'dozen-ui') continue;
    for (const each of statement.specifiers) {
      if (each.type !== 'ImportSpecifier') continue;
      names.set(each.local.name, 'name' in each.imported ? each.imported.name : each.imported.value);
    }
  }
  return names;
}

function isCloneCall(callee: Node): boolean {
  const name = callee.type === 'MemberExpression' ? callee.property : callee;
  return name.type === 'Identifier' && name.name === 'cloneElement';
}

/**
 * Reads which props a file gives to the components that it takes from Dozen, whose export names are
 * `imported`. A component that is used in any way but as a JSX tag could be given anything.
 */
export function readProps(code: string, file: string, imported: readonly string[]): GivenProps {
  const given: GivenProps = new Map();
  if (!RELEVANT.test(code)) return given;
  const add = (name: string | undefined, props: readonly Given[]): void => {
    if (name) given.set(name, (given.get(name) ?? []).concat(props));
  };
  const program = parseCode(code, file);
  const names = program ? importsIn(program) : new Map<string, string>();
  // What the file passes on, and all that one in another language imports, goes where we cannot follow.
  for (const name of imported) if (![...names.values()].includes(name)) add(name, [ANYTHING]);

  /** `inherited` holds the props that the components around an element may pass down to it. */
  function visitElement({ openingElement, children }: JSXElement, inherited: readonly Given[]): void {
    const tag = tagOf(openingElement.name);
    const name = names.get(tag.replace(/\..*/, ''));
    const props = [...inherited, ...attributesOf(openingElement)];
    add(name, props);
    const isSlot =
      SLOTS.test(tag.replace(/^\w+$/, name ?? tag)) || props.some(({ prop }) => prop === 'asChild');
    const isComponent = !/^[a-z][\w-]*$/.test(tag);
    // A component of the app's may clone its children with any of its props. Ours do only as slots.
    const passed = isSlot || (isComponent && !name) ? props : [];
    // What a spread holds was written where the wrapper is used, and reaches the children there.
    if (isSlot && children.some(({ type }) => type === 'JSXExpressionContainer'))
      add(
        ANY_COMPONENT,
        props.filter(({ prop }) => prop !== undefined),
      );
    for (const child of [...openingElement.attributes, ...children]) visit(child, passed);
  }

  function visit(node: Node, inherited: readonly Given[]): void {
    if (node.type === 'ImportDeclaration') return;
    if (node.type === 'JSXElement') return visitElement(node, inherited);
    if (node.type === 'ExportNamedDeclaration' && node.source?.value === 'dozen-ui')
      for (const name of imported) add(name, [ANYTHING]);
    if (node.type === 'Identifier') add(names.get(node.name), [ANYTHING]);
    if (node.type === 'CallExpression' && isCloneCall(node.callee) && node.arguments[1])
      add(ANY_COMPONENT, propsIn(node.arguments[1]));
    for (const child of childrenOf(node)) visit(child, inherited);
  }

  if (program) visit(program, []);
  return given;
}
