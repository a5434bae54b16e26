import { globSync, readFileSync } from 'node:fs';
import { publicVariables } from '../../src/styles/public-variables.ts';

/** What an app's CSS can select and set. */
export interface StylingApi {
  classes: string[];
  /** Each variable, with what it sets. */
  variables: [name: string, description: string][];
}

const NOT_COMPONENTS = /\.(test|stories|css)\.|\/examples\/|^src\/(cli|migrate|pipeline|props|styles)\//;

/** The components that `name` stands for in a shared part's class, such as `dz-${name}-Item`, by the part's file. */
const SHARED: [file: RegExp, components: string[]][] = [
  [/^src\/menu\//, ['ContextMenu', 'DropdownMenu', 'Menubar']],
  [/Combobox\/List/, ['Combobox', 'Command']],
];

function classesIn(file: string): string[] {
  const found = readFileSync(file, 'utf8').match(/(?<![\w-])dz-([A-Z]\w*|\$\{name\})(-[A-Z]\w*)*/g) ?? [];
  return found.flatMap((name) => {
    if (!name.includes('$')) return name;
    const components = SHARED.find(([pattern]) => pattern.test(file))?.[1];
    if (!components)
      throw new Error(`${file} builds the class ${name}. List its components in scripts/api/styling.ts.`);
    return components.map((component) => name.replace('${name}', component));
  });
}

const componentOf = (name: string): string => /dz-(\w+)/.exec(name)?.[1] ?? '';

/** The public classes and variables, by the component that their names start with. */
export function readStyling(): Record<string, StylingApi> {
  const files = globSync('src/**/*.{ts,tsx}').map((file) => file.replaceAll('\\', '/'));
  const classes = [...new Set(files.filter((file) => !NOT_COMPONENTS.test(file)).flatMap(classesIn))].sort();
  const variables = Object.entries<string>(publicVariables);
  const components = [...new Set([...classes, ...variables.map(([name]) => name)].map(componentOf))].sort();
  return Object.fromEntries(
    components.map((component) => [
      component,
      {
        classes: classes.filter((name) => componentOf(name) === component),
        variables: variables.filter(([name]) => componentOf(name) === component),
      },
    ]),
  );
}
