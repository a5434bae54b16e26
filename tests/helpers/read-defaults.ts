import { globSync, statSync } from 'node:fs';
import JSON5 from 'json5';
import type { Component } from '../../scripts/api/model.ts';
import { readComponents } from '../../scripts/api/read.ts';

export interface DocumentedDefaults {
  /** The value of each `@default` tag that is a string, a number or a boolean. */
  values: Record<string, unknown>;
  /** The public classes of each `size` or `variant` that has no tag, by prop. */
  untagged: Record<string, string[]>;
}

const LITERAL = /^('[^']*'|-?[\d.]+|true|false)$/;

let read: { at: number; components: Component[] } | undefined;

/** The compiler takes seconds, so it runs again only when a source file has changed, as in watch mode. */
function currentComponents(): Component[] {
  const at = Math.max(...globSync('src/**/*.{ts,tsx}').map((file) => statSync(file).mtimeMs));
  if (read?.at !== at) read = { at, components: readComponents() };
  return read.components;
}

/** Runs in Node, as a command of the browser tests. */
export function defaultsOf(name: string): DocumentedDefaults {
  const props = currentComponents().find((each) => each.name === name)?.props;
  if (!props)
    throw new Error(
      `src/index.ts exports no component ${name}. Name the part as an app writes it, as in Tabs.List.`,
    );
  const tagged = props.flatMap((prop) =>
    prop.default && LITERAL.test(prop.default)
      ? [[prop.name, JSON5.parse<unknown>(prop.default)] as const]
      : [],
  );
  const untagged = props
    .filter((prop) => !prop.default && (prop.name === 'size' || prop.name === 'variant'))
    .map((prop) => [prop.name, prop.type.values.map((value) => `dz-${prop.name}-${value}`)] as const);
  return { values: Object.fromEntries(tagged), untagged: Object.fromEntries(untagged) };
}
