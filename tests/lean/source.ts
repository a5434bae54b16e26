import { isValidElement } from 'react';
import * as UI from '../../src/index.ts';

/** How JSX names each component, such as `Select.Trigger`. */
const tags = new Map<unknown, string>(
  Object.entries(UI).flatMap(([name, value]): [unknown, string][] => [
    ...Object.entries(typeof value === 'object' ? value : {}).map(([part, each]): [unknown, string] => [
      each,
      `${name}.${part}`,
    ]),
    [value, name],
  ]),
);

/** The ways to write a prop. `data` stands for what the source does not show. */
export const SPELLINGS = {
  literal: (prop: string, value: string): string => `${prop}={${value}}`,
  conditional: (prop: string, value: string): string => `${prop}={data.on ? ${value} : undefined}`,
  'literal spread': (prop: string, value: string): string => `{...{ ${prop}: ${value} }}`,
  computed: (prop: string): string => `${prop}={data.${prop}}`,
  spread: (): string => '{...data}',
};

/** The source of a file that would render this element, with each prop written by `spell`. */
export function sourceOf(root: unknown, spell: (prop: string, value: string) => string): string {
  const imports = new Set(['Theme']);
  function write(value: unknown): string {
    if (Array.isArray(value)) return `[${value.map(write).join()}]`;
    if (!isValidElement<object>(value)) return JSON.stringify(value) ?? 'data.other';
    const own = tags.get(value.type);
    if (own) imports.add(own.split('.')[0]!);
    const tag = own ?? 'div';
    const props = Object.entries(value.props).map(([prop, each]) =>
      prop === 'children' || prop.includes('-') ? `${prop}={${write(each)}}` : spell(prop, write(each)),
    );
    return `<${tag} ${props.join(' ')} />`;
  }
  const jsx = write(root);
  return `import { ${[...imports].join()} } from 'dozen-ui';\nexport default (data) => <Theme>${jsx}</Theme>;`;
}
