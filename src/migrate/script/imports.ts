import type {
  ExportAllDeclaration,
  ExportNamedDeclaration,
  ImportDeclaration,
  Node,
  Program,
} from '@babel/types';
import type { Draft } from '../draft.ts';
import { NEW_PACKAGE, oldModule, SHARED_TYPES, type OldModule } from '../names/modules.ts';
import { rewriteSheetImports, type SheetImport } from '../sheet-imports.ts';
import type { Survey } from '../survey.ts';
import { keepImport, specifierRange } from './specifiers.ts';
import { nameOf, rangeOf } from './tree.ts';

type Statement = ImportDeclaration | ExportNamedDeclaration | ExportAllDeclaration;

/** One name in the braces of an import or an export. */
interface Binding {
  node: Node;
  /** Its name in the module, or `*` for the whole. */
  theirs: string;
  /** The name that the app gives it. */
  ours: string;
  isType: boolean;
}

function bindingsOf(statement: Statement): Binding[] {
  if (statement.type === 'ExportAllDeclaration') return [];
  const kind = statement.type === 'ImportDeclaration' ? statement.importKind : statement.exportKind;
  return statement.specifiers.map((node): Binding => {
    const isType = kind === 'type';
    if (node.type === 'ImportSpecifier')
      return {
        node,
        theirs: nameOf(node.imported),
        ours: node.local.name,
        isType: isType || node.importKind === 'type',
      };
    if (node.type === 'ExportSpecifier')
      return {
        node,
        theirs: nameOf(node.local),
        ours: nameOf(node.exported),
        isType: isType || node.exportKind === 'type',
      };
    return { node, theirs: '*', ours: nameOf('local' in node ? node.local : node.exported), isType };
  });
}

const aliased = (name: string, alias: string): string => (name === alias ? name : `${name} as ${alias}`);

/** Writes statements in the file's own quotes, semicolons and line ends. */
class Writer {
  readonly draft: Draft;
  readonly program: Program;
  readonly isTyped: boolean;
  readonly #taken = new Set<string>();

  constructor(draft: Draft, program: Program, isTyped: boolean) {
    this.draft = draft;
    this.isTyped = isTyped;
    this.program = program;
  }

  /** A statement that ends as `like` does. */
  line(like: Statement, text: string): string {
    return this.draft.text[rangeOf(like)[1] - 1] === ';' ? `${text};` : text;
  }

  from(like: Statement, start: string): string {
    const quote = this.draft.text[like.source?.start ?? 0] ?? "'";
    return this.line(like, `${start} from ${quote}${NEW_PACKAGE}${quote}`);
  }

  /** `name`, or a longer one if the file has that word already. */
  freeName(name: string): string {
    if (this.#taken.has(name) || new RegExp(`\\b${name}\\b`).test(this.draft.text))
      return this.freeName(`Dozen${name}`);
    this.#taken.add(name);
    return name;
  }
}

/** A module of parts is a namespace of the main entry here, so its parts are taken out of that. */
function rewriteNamespace(writer: Writer, statement: Statement, name: string): void {
  const { draft, program } = writer;
  const bindings = bindingsOf(statement);
  const isImport = statement.type === 'ImportDeclaration';
  const type = bindings.every(({ isType }) => isType) ? 'type ' : '';
  const whole = bindings.find(({ theirs }) => theirs === '*');
  if (whole) {
    const start = `${isImport ? 'import' : 'export'} ${type}{ ${aliased(name, whole.ours)} }`;
    return draft.replace(...rangeOf(statement), writer.from(statement, start));
  }

  const local = writer.freeName(name);
  const lines = bindings.flatMap(({ theirs, ours, isType }) => {
    const keyword = isType || theirs.endsWith('Props') ? 'type' : 'const';
    if (isImport) return `${keyword} ${ours} = ${local}.${theirs}`;
    // An export makes no local name, so the file may have one that is the same.
    const own = writer.freeName(`${name}${theirs}Part`);
    return [
      `${keyword} ${own} = ${local}.${theirs}`,
      `export ${keyword === 'type' ? 'type ' : ''}{ ${own} as ${ours} }`,
    ];
  });
  draft.replace(...rangeOf(statement), writer.from(statement, `import ${type}{ ${aliased(name, local)} }`));
  // Imports hold from the top of the file, so these go before the first code that could use them.
  const firstCode = program.body.findIndex((node) => node.type !== 'ImportDeclaration');
  const lastOfHead = program.body[(firstCode < 0 ? program.body.length : firstCode) - 1];
  const after = lastOfHead && isImport ? lastOfHead : statement;
  const comment = /^[ \t]*\/\/[^\r\n]*/.exec(draft.text.slice(rangeOf(after)[1]))?.[0] ?? '';
  draft.insert(
    rangeOf(after)[1] + comment.length,
    lines.map((line) => draft.lineEnd + writer.line(statement, line)).join(''),
  );
}

/** Takes from our main entry the few types that it shares with `props`. The rest stay where they are. */
function rewriteOther(writer: Writer, statement: Statement, survey: Survey): void {
  const { draft } = writer;
  const bindings = bindingsOf(statement);
  const moved = bindings.filter(({ theirs }) => SHARED_TYPES.has(theirs));
  const left = bindings.filter((binding) => !moved.includes(binding));
  if (!statement.source) return;
  if (moved.length > 0 && left.length === 0)
    return draft.replace(...specifierRange(statement.source), NEW_PACKAGE);

  keepImport(
    draft,
    statement.source,
    survey,
    left.map(({ theirs }) => theirs).filter((name) => name !== '*'),
  );
  const [first, last] = [bindings[0], bindings.at(-1)];
  if (moved.length === 0 || !first || !last) return;
  const names = moved.map(({ theirs, ours }) => aliased(theirs, ours)).join(', ');
  const keyword = statement.type === 'ImportDeclaration' ? 'import' : 'export';
  const rest = left.map(({ node }) => draft.text.slice(...rangeOf(node)));
  draft.replace(
    rangeOf(first.node)[0],
    rangeOf(last.node)[1],
    rest.join(`,${draft.gapBefore(rangeOf(first.node)[0])}`),
  );
  draft.insert(rangeOf(statement)[0], writer.from(statement, `${keyword} type { ${names} }`) + draft.lineEnd);
}

function rewriteStatement(writer: Writer, statement: Statement, module: OldModule, survey: Survey): void {
  const { draft } = writer;
  if (!statement.source) return;
  const isStar = statement.type === 'ExportAllDeclaration';
  const bindings = bindingsOf(statement);
  if (module.kind === 'other') return rewriteOther(writer, statement, survey);
  if (module.kind === 'namespace' && isStar) {
    return draft.report(rangeOf(statement)[0], {
      message: `The parts of ${module.name} have no module of their own in Dozen.`,
      remedy: `Import { ${module.name} } from '${NEW_PACKAGE}', and export each part, as in export const { Root } = ${module.name}.`,
    });
  }
  if (module.kind === 'namespace' && bindings.length > 0)
    return rewriteNamespace(writer, statement, module.name);

  draft.replace(...specifierRange(statement.source), NEW_PACKAGE);
  if (module.kind !== 'component') return;
  if (isStar)
    draft.replace(
      ...rangeOf(statement),
      writer.from(statement, `export { ${exportsOf(module.name, writer.isTyped).join(', ')} }`),
    );
  // Portal, Slot and VisuallyHidden are also exported as Root there.
  for (const { node, theirs, ours } of bindings)
    if (theirs === 'Root') draft.replace(...rangeOf(node), aliased(module.name, ours));
}

function exportsOf(name: string, isTyped: boolean): string[] {
  if (name === 'Slot') return ['Slot', 'Slottable'];
  const values = name === 'Theme' ? ['Theme', 'ThemeContext', 'useThemeContext'] : [name];
  return isTyped ? [...values, `type ${name}Props`] : values;
}

/** Rewrites the import and export statements of a file, and gives back the specifiers that it has dealt with. */
export function rewriteImports(draft: Draft, program: Program, survey: Survey, isTyped: boolean): Set<Node> {
  const writer = new Writer(draft, program, isTyped);
  const done = new Set<Node>();
  const sheets: SheetImport[] = [];
  for (const statement of program.body) {
    if (!('source' in statement) || !statement.source || statement.type.startsWith('Declare')) continue;
    const module = oldModule(statement.source.value);
    if (!module) continue;
    if (module.kind !== 'sheet') rewriteStatement(writer, statement as Statement, module, survey);
    else if (bindingsOf(statement as Statement).length > 0) continue;
    else
      sheets.push({
        sheet: module,
        specifier: specifierRange(statement.source),
        statement: rangeOf(statement),
      });
    done.add(statement.source);
  }
  rewriteSheetImports(draft, sheets, survey);
  return done;
}
