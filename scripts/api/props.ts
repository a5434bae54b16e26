import { isMethodSignatureDeclaration, isPropertySignatureDeclaration } from 'typescript/ast/is';
import {
  SymbolFlags,
  type Checker,
  type NodeHandle,
  type Symbol as TypeSymbol,
  type Type,
} from 'typescript/sync';
import type { Prop } from './model.ts';
import { describeType, membersOf } from './types.ts';

export const isOurs = ({ path }: NodeHandle): boolean => !path.includes('/node_modules/');

export function descriptionOf(checker: Checker, symbol: TypeSymbol): string {
  return symbol.getDocumentationComment(checker).replace(/\s+/g, ' ').trim();
}

function groupOf({ path }: NodeHandle): Prop['group'] {
  if (path.endsWith('/props/margin.ts')) return 'Margin';
  return path.endsWith('/props/layout-props.ts') ? 'Layout' : undefined;
}

function writtenType(declaration: NodeHandle): string | undefined {
  const node = declaration.resolve();
  // A handler is declared as a method only so that it takes narrower functions. It reads better as a function.
  if (node && isMethodSignatureDeclaration(node))
    return node
      .getText()
      .replace(/\s+/g, ' ')
      .replace(/^\w+\??\( ?(?:this: void,? ?)?(.*?),? ?\): ([^)]*?);?$/, '($1) => $2');
  if (!node || !isPropertySignatureDeclaration(node)) return undefined;
  const text = node.type?.getText().replace(/\s+/g, ' ');
  // A look-up such as `Props['onSelect']` tells a reader nothing.
  return text && /\w\['|typeof /.test(text) ? undefined : text;
}

/** `symbols` has the prop once for each member of a union of props that takes it. */
function readProp(checker: Checker, name: string, symbols: TypeSymbol[], inEvery: boolean): Prop {
  const declarations = symbols.flatMap((symbol) => symbol.declarations.filter(isOurs).slice(0, 1));
  const types = checker.getTypeOfSymbol(symbols);
  const written = [...new Set(declarations.map(writtenType))].filter((text) => text !== 'never');
  const alternatives = written.map((text) =>
    written.length > 1 && text?.includes('=>') ? `(${text})` : text,
  );
  const tags = symbols.flatMap((symbol) => symbol.getJsDocTags(checker));
  const prop: Prop = {
    name,
    type: describeType(checker, types, written.every(Boolean) ? alternatives.join(' | ') : undefined),
    required: inEvery && symbols.every(({ flags }) => !(flags & SymbolFlags.Optional)),
    description: [...new Set(symbols.map((symbol) => descriptionOf(checker, symbol)))].join(' ').trim(),
    default: tags.find((tag) => tag.name === 'default')?.text?.trim(),
    group: declarations[0] && groupOf(declarations[0]),
  };
  // The default of `as` is that of the component's type parameter.
  const parameter =
    name === 'as' ? types.flatMap(membersOf).find((type) => type.isTypeParameter()) : undefined;
  const fallback = parameter && checker.getDefaultFromTypeParameter(parameter);
  if (!fallback) return prop;
  return {
    ...prop,
    type: { ...prop.type, text: 'ElementType' },
    default: describeType(checker, [fallback]).text,
  };
}

/** The props that this project declares. `children` counts only where it is described, as it is then special. */
export function readProps(checker: Checker, types: readonly Type[]): Prop[] {
  const members = types.flatMap(membersOf);
  const byName = new Map<string, TypeSymbol[]>();
  for (const symbol of members.flatMap((member) => member.getProperties())) {
    if (symbol.declarations.some(isOurs) && !symbol.name.startsWith('__')) {
      byName.set(symbol.name, [...(byName.get(symbol.name) ?? []), symbol]);
    }
  }
  return [...byName]
    .map(([name, symbols]) => readProp(checker, name, symbols, symbols.length === members.length))
    .filter(({ name, description }) => name !== 'children' || description)
    .sort((a, b) => a.name.localeCompare(b.name, 'en'));
}
