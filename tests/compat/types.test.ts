import { resolve } from 'node:path';
import { API, SymbolFlags } from 'typescript/sync';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { TYPE_DIFFERENCES } from './differences.ts';

// In this project `@radix-ui/themes` resolves to our source, as it does for an app that has moved over.
const PROJECT = resolve('tests/compat/tsconfig.moved.json');
const RADIX = resolve('node_modules/@radix-ui/themes/dist/esm/index.d.ts');

let api, project, checker, ours, theirs, narrowHandler;

function exportsOf(module, prefix = '') {
  return checker.getExportsOfModule(module).flatMap((exported) => {
    const symbol = exported.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    const name = prefix + exported.name;
    return symbol.flags & SymbolFlags.ValueModule ? exportsOf(symbol, `${name}.`) : [[name, symbol]];
  });
}

/** Each prop's types, from every member of a union of props. */
function propsOf(symbol) {
  const type = checker.getDeclaredTypeOfSymbol(symbol);
  const members = type.isUnionType() ? type.getTypes() : [type];
  return members.flatMap((member) => checker.getPropertiesOfType(member));
}

const exportsIn = (file) => new Map(exportsOf(checker.getSymbolOfSourceFile(file)));
const isNative = ({ declarations }) =>
  declarations.length > 0 && declarations.every(({ path }) => path.includes('/@types/react/'));
const isOptional = ({ flags }) => Boolean(flags & SymbolFlags.Optional);

function faultOf(prop, matches) {
  if (!matches) return 'lacks';
  if (isNative(prop) && matches.every(isNative)) return undefined;
  if (isOptional(prop) && !matches.some(isOptional)) return 'requires';
  const [type, ...own] = checker.getTypeOfSymbol([prop, ...matches]);
  // TypeScript lets a narrower handler through only where the prop is declared as a method.
  const takesNarrow = (each) => checker.isTypeAssignableTo(narrowHandler, each);
  if (/^on[A-Z]/.test(prop.name) && takesNarrow(type) && !own.some(takesNarrow))
    return 'refuses a narrower handler for';
  if (own.some((each) => checker.isTypeAssignableTo(type, each))) return undefined;
  // Radix Themes writes "any CSS" as an Omit of string, which no string type accepts. A string must do.
  const takesCss = /Union<string|Omit<string/.test(checker.typeToString(type));
  return takesCss && checker.isTypeAssignableTo(checker.getStringType(), own[0]) ? undefined : 'narrows';
}

beforeAll(() => {
  api = new API({ cwd: process.cwd() });
  [project] = api.createSnapshot({ openProjects: [PROJECT] }).getProjects();
  ({ checker } = project);
  [ours, theirs] = [resolve('src/index.ts'), RADIX].map(exportsIn);
  narrowHandler = checker.getDeclaredTypeOfSymbol(
    exportsIn(resolve('tests/compat/generic-props.ts')).get('NarrowHandler'),
  );
}, 120_000);

afterAll(() => api.close());

test('every export, part and type of Radix Themes exists', () => {
  expect([...theirs.keys()]).toEqual(
    expect.arrayContaining(['Button', 'ButtonProps', 'Dialog.ContentProps']),
  );
  expect([...theirs.keys()].filter((name) => !ours.has(name))).toEqual([]);
});

test.for(['scenes.tsx', 'overlay-scenes.tsx', 'app.tsx', 'unions.tsx'])(
  'the Radix Themes code in %s compiles',
  (file) => {
    const errors = project.program.getSemanticDiagnostics(resolve('tests/compat', file));
    expect(errors.map(({ pos, text }) => `${pos}: ${text}`)).toEqual([]);
  },
);

test('every prop of every props type exists, takes the same values and is no more required', () => {
  const types = new Map([...ours, ...exportsIn(resolve('tests/compat/generic-props.ts'))]);
  const misses = [...theirs.keys()]
    .filter((name) => name.endsWith('Props'))
    .flatMap((name) => {
      const own = Map.groupBy(propsOf(types.get(name)), (prop) => prop.name);
      return propsOf(theirs.get(name)).flatMap((prop) => {
        const fault = prop.name.startsWith('__') ? undefined : faultOf(prop, own.get(prop.name));
        return fault ? [`${name} ${fault} ${prop.name}`] : [];
      });
    });
  expect([...new Set<string>(misses)].sort()).toEqual(TYPE_DIFFERENCES);
});
