import { existsSync, readFileSync } from 'node:fs';
import { posix, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseAst } from 'rolldown/parseAst';
import type { ESTree } from 'rolldown/utils';
import { GROUPS, type Example, type Stories } from './model.ts';

// A stories file is parsed and not run, because running it needs a bundler and a browser.

type Statement = ESTree.Program['body'][number];

interface Source {
  file: string;
  text: string;
  statements: Statement[];
}

interface Constant {
  name: string;
  value: ESTree.Node | undefined;
  /** The JSDoc comment above it. */
  comment: string;
}

function constantsIn({ text, statements }: Source): Constant[] {
  return statements.flatMap((statement, index) => {
    const node = statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement;
    const [first] = node?.type === 'VariableDeclaration' ? node.declarations : [];
    if (first?.id.type !== 'Identifier') return [];
    const [, comment = ''] =
      /\/\*\*(.*)\*\//s.exec(text.slice(statements[index - 1]?.end, statement.start)) ?? [];
    return {
      name: first.id.name,
      value: first.init ?? undefined,
      comment: comment.replace(/\s*\n\s*\*?\s*/g, ' ').trim(),
    };
  });
}

function property(node: ESTree.Node | undefined, name: string): ESTree.Node | undefined {
  if (node?.type !== 'ObjectExpression') return undefined;
  return node.properties
    .filter((each) => each.type === 'Property')
    .find(({ key }) => key.type === 'Identifier' && key.name === name)?.value;
}

/** The value of a literal, a list, or a constant that this file declares or imports from a `.ts` file. */
async function evaluate(node: ESTree.Node | null | undefined, source: Source): Promise<unknown> {
  if (!node) return undefined;
  if (node.type === 'Literal') return node.value;
  if (node.type === 'ArrayExpression') {
    const items = node.elements.map(async (item) =>
      item?.type === 'SpreadElement' ? evaluate(item.argument, source) : [await evaluate(item, source)],
    );
    return (await Promise.all(items)).flat();
  }
  if (node.type === 'Identifier') {
    const own = constantsIn(source).find(({ name }) => name === node.name);
    if (own) return evaluate(own.value, source);
    const from = source.statements
      .filter((each) => each.type === 'ImportDeclaration')
      .find(({ specifiers }) => specifiers.some(({ local }) => local.name === node.name))?.source.value;
    if (from?.endsWith('.ts')) {
      const url = pathToFileURL(resolve(source.file, '..', from)).href;
      return ((await import(url)) as Record<string, unknown>)[node.name];
    }
  }
  throw new Error(
    `${source.file}: the reference cannot read ${source.text.slice(node.start, node.end)}. Write it as a literal.`,
  );
}

/** "OpenBottomSheet" is open only for its screenshot, so it becomes "Bottom sheet". */
const titleOf = (name: string): string =>
  name
    .replace(/^Default$/, 'Basic')
    .replace(/^Open(?=[A-Z])/, '')
    .replace(/(?<=[a-z])[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);

export async function readStories(file: string): Promise<Stories> {
  const text = readFileSync(file, 'utf8');
  const source = { file, text, statements: parseAst(text, { lang: 'tsx' }).body };
  const constants = constantsIn(source);
  const meta = constants.find(({ name }) => name === 'meta');
  const [group = '', name] = String(await evaluate(property(meta?.value, 'title'), source)).split('/');
  if (!name || !GROUPS.includes(group))
    throw new Error(
      `${file} needs a \`meta\` whose title is Group/Name. The groups are ${GROUPS.join(', ')}.`,
    );

  const folder = posix.dirname(file);
  const examples = constants.flatMap((story): Example[] => {
    const path = `./examples/${story.name}.tsx`;
    const example = posix.join(folder, path);
    if (!text.includes(`'${path}'`) || !existsSync(example)) return [];
    const code = readFileSync(example, 'utf8').trim();
    return [
      { name: story.name, title: titleOf(story.name), description: story.comment, file: example, code },
    ];
  });
  const keys = await evaluate(property(property(meta?.value, 'parameters'), 'keyboard'), source);
  return {
    name,
    group,
    folder,
    description: meta?.comment ?? '',
    keys: (keys ?? []) as Stories['keys'],
    examples,
  };
}
