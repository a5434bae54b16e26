import type { Prop } from '../api/model.ts';
import { shortType } from '../api/short-type.ts';
import { byGroup, firstSentence, type ComponentPage, type Part, type Reference } from './model.ts';

const code = (text: string): string => (text.includes('`') ? `\`\` ${text} \`\`` : `\`${text}\``);
const blocks = (...items: (string | false | undefined)[]): string => items.filter(Boolean).join('\n\n');

function table(headings: readonly string[], rows: readonly (readonly string[])[]): string {
  if (rows.length === 0) return '';
  return [headings, headings.map(() => '---'), ...rows]
    .map((cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`)
    .join('\n');
}

function propRow({ name, type, required, description, default: fallback }: Prop): string[] {
  const text = type.responsive ? `Responsive<${shortType(type)}>` : shortType(type);
  return [code(name), code(text), required ? 'Required' : fallback ? code(fallback) : '', description];
}

/** Box's page has the margin and layout props in full. The others only name those that they share with it. */
function partSection({ name, description, props }: Part, page: ComponentPage, box: readonly Prop[]): string {
  const isShared = (prop: Prop): boolean =>
    name !== 'Box' &&
    !prop.default &&
    box.some((each) => each.group && each.group === prop.group && each.name === prop.name);
  const shared = props.filter(isShared).map((prop) => code(prop.name));
  return blocks(
    `### ${name}`,
    description !== page.description && description,
    table(['Prop', 'Type', 'Default', 'Description'], props.filter((prop) => !isShared(prop)).map(propRow)),
    shared.length > 0 && `As on [Box](Box.md#props): ${shared.join(', ')}.`,
  );
}

function propsSection(page: ComponentPage, { components }: Reference): string {
  const box = components.find(({ name }) => name === 'Box')?.parts[0]?.props ?? [];
  const types = page.parts.flatMap(({ props }) => props.map(({ type }) => type));
  const notes = [
    'A part that renders an element also takes its native props and `ref`.',
    types.some(({ responsive }) => responsive) &&
      "`Responsive<T>` is a value, or one for each [breakpoint](../styling.md), as in `{ initial: '1', md: '3' }`.",
    types.some(({ text }) => text.includes('AccentColor')) &&
      "`AccentColor` is the name of a [colour](../color.md), such as `'crimson'`.",
  ];
  return blocks(
    '## Props',
    notes.filter(Boolean).join(' '),
    ...page.parts.map((part) => partSection(part, page, box)),
  );
}

function stylingSection({ classes, variables, parts }: ComponentPage): string {
  const hasLooks = parts.some(({ props }) => props.some(({ name }) => name === 'size' || name === 'variant'));
  return blocks(
    '## Classes and variables',
    classes.map((name) => code(`.${name}`)).join(', '),
    hasLooks && 'A size or a variant adds a class too, such as `.dz-size-2` or `.dz-variant-soft`.',
    table(
      ['Variable', 'Sets'],
      variables.map(([name, effect]) => [code(name), effect]),
    ),
  );
}

/** What comes before a page's examples, under its title. */
export function printPurpose({ description, aliases, guides }: ComponentPage): string {
  return blocks(
    description,
    aliases.length > 0 && `Also exported as ${aliases.map(code).join(', ')}.`,
    guides.length > 0 &&
      `More in ${guides.map(({ name, title }) => `[${title}](../${name}.md)`).join(', ')}.`,
  );
}

/** What comes after a page's examples. */
export function printDetails(page: ComponentPage, reference: Reference): string {
  return blocks(
    page.parts.length > 0 && propsSection(page, reference),
    page.classes.length + page.variables.length > 0 && stylingSection(page),
    page.keys.length > 0 && blocks('## Keyboard', table(['Keys', 'Effect'], page.keys)),
  );
}

export function printPage(page: ComponentPage, reference: Reference): string {
  const examples = page.examples.map((each) =>
    blocks(`### ${each.title}`, each.description, `\`\`\`tsx\n${each.code}\n\`\`\``),
  );
  return `${blocks(
    `# ${page.name}`,
    printPurpose(page),
    '## Examples',
    'Each is a whole file, for an app that has [a Theme and the stylesheet](../../README.md).',
    ...examples,
    printDetails(page, reference),
  )}\n`;
}

/** The index, in the form of llms.txt. */
export function printIndex({ components, guides }: Reference, summary: string): string {
  const section = (title: string, links: string[]): string =>
    blocks(`## ${title}`, links.map((link) => `- ${link}`).join('\n'));
  return `${blocks(
    '# Dozen',
    `> ${summary}`,
    "Import components from `dozen-ui`, import `dozen-ui/styles.css` once, and put a `Theme` around the app. A component's page has whole-file examples, its props with their defaults, its classes and variables, and its keys. `npx dozen docs <name>` prints any page.",
    section('Guides', [
      '[README](README.md): Installing, and a first app',
      ...guides.map((guide) => `[${guide.title}](docs/${guide.name}.md): ${guide.summary}`),
    ]),
    ...byGroup(components).map(([group, pages]) =>
      section(
        group,
        pages.map(
          ({ name, description }) => `[${name}](docs/components/${name}.md): ${firstSentence(description)}`,
        ),
      ),
    ),
  )}\n`;
}
