import { resolve } from 'node:path';
import { API, SymbolFlags, type Checker, type Symbol as TypeSymbol } from 'typescript/sync';
import type { Component, Export } from './model.ts';
import { descriptionOf, isOurs, readProps } from './props.ts';
import { describeType, membersOf } from './types.ts';

function readExport(checker: Checker, exported: TypeSymbol, name: string): Export[] {
  const symbol = exported.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
  if (symbol.flags & SymbolFlags.ValueModule) return readModule(checker, symbol, `${name}.`);
  if (!(symbol.flags & SymbolFlags.Value)) {
    const type = checker.getDeclaredTypeOfSymbol(symbol);
    const isList = membersOf(type).every((member) => member.isStringLiteralType());
    const text = isList
      ? describeType(checker, [type])
          .values.map((value) => `'${value}'`)
          .join(' | ')
      : undefined;
    return [{ name, kind: 'type', text }];
  }

  const declaration = symbol.valueDeclaration;
  if (!declaration || !isOurs(declaration)) return [{ name, kind: 'value' }];
  const type = checker.getTypeOfSymbol(symbol);
  const signatures = type.getCallSignatures();
  if (signatures.length === 0) return [{ name, kind: 'value' }];
  if (!/^[A-Z]/.test(exported.name) || type.getProperty('Provider')) {
    return [{ name, kind: 'value', text: checker.typeToString(type) }];
  }
  const parameters = signatures.flatMap((signature) => signature.getParameters().slice(0, 1));
  return [
    {
      name,
      kind: 'component',
      file: declaration.resolve()?.getSourceFile().fileName ?? '',
      local: symbol.name,
      description: descriptionOf(checker, symbol),
      props: readProps(checker, checker.getTypeOfSymbol(parameters)),
    },
  ];
}

function readModule(checker: Checker, module: TypeSymbol, prefix = ''): Export[] {
  return checker
    .getExportsOfModule(module)
    .toSorted((a, b) => a.name.localeCompare(b.name, 'en'))
    .flatMap((symbol) => readExport(checker, symbol, prefix + symbol.name));
}

/** The exports of each entry file, as the compiler sees them. Storybook's own docgen needs TypeScript 6. */
export function readApi(entries: readonly string[]): Export[][] {
  const api = new API({ cwd: process.cwd() });
  try {
    const [project] = api.createSnapshot({ openProjects: [resolve('tsconfig.build.json')] }).getProjects();
    return entries.map((entry) => {
      const module = project?.checker.getSymbolOfSourceFile(resolve(entry));
      if (!project || !module)
        throw new Error(`${entry} is not a module of tsconfig.build.json. Add it to "files" there.`);
      return readModule(project.checker, module);
    });
  } finally {
    api.close();
  }
}

/** The public components and their parts. */
export function readComponents(): Component[] {
  return readApi(['src/index.ts'])
    .flat()
    .filter((each) => each.kind === 'component');
}
