import { registerHooks } from 'node:module';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { PartStyles } from '../../src/pipeline/css/manifest.ts';
import { presetClass } from '../../src/props/preset.ts';
import type { Output, PropRule, PropRules } from '../../src/props/rule.ts';
import type { Recipe } from '../../src/props/variants.ts';
import { readApi } from '../api/read.ts';

type Source = string | Recipe | PropRules;

const RECORDER = `
export const calls = [];
export function createResolver(...sources) {
  calls.push(sources);
  return (props) => props;
}`;

const SCOPES = ['color', 'radius', 'highContrast'];

/** A layout or margin prop's id, which shows in the variable that it sets at a breakpoint. */
function utilityId(rule: PropRule): string | undefined {
  const output: Output = { attributes: {}, variables: undefined };
  rule.resolve({ xs: rule.classes?.keys().next().value ?? '1px' }, output);
  return /^--dz-(.+)_1$/.exec(Object.keys(output.variables ?? {})[0] ?? '')?.[1];
}

function stylesOf(sources: readonly Source[]): PartStyles {
  const styles: PartStyles = { classes: [], groups: {}, utilities: {}, scopes: [], presets: [] };
  for (const source of sources) {
    if (typeof source === 'string') styles.classes.push(...source.split(' '));
    else if (typeof source.base === 'string') {
      const { base, variants } = source as Recipe;
      styles.classes.push(...base.split(' ').filter(Boolean));
      Object.assign(styles.groups, variants);
    } else {
      for (const [name, rule] of Object.entries(source as PropRules)) {
        if (rule.fallback?.trim() === presetClass(name)) styles.presets.push(name);
        else if (SCOPES.includes(name)) styles.scopes.push(name);
        else {
          const id = utilityId(rule);
          if (id) styles.utilities[name] = id;
        }
      }
    }
  }
  return styles;
}

/** Loads the built package with a `createResolver` that only notes what each part gives it. */
export async function readParts(folder: string): Promise<PartStyles[]> {
  const urlOf = (module: string): string => pathToFileURL(resolve(folder, module)).href;
  const resolver = urlOf('props/resolver.js');
  const hooks = registerHooks({
    load: (url, context, next) =>
      url === resolver ? { format: 'module', source: RECORDER, shortCircuit: true } : next(url, context),
  });
  try {
    await import(urlOf('index.js'));
    const { calls } = (await import(resolver)) as { calls: Source[][] };
    return calls.map(stylesOf);
  } finally {
    hooks.deregister();
  }
}

/** The props that each component and part declares, under the name that a config gives it. */
export function readComponents(): Record<string, string[]> {
  const components = readApi(['src/index.ts'])
    .flat()
    .filter((each) => each.kind === 'component');
  return Object.fromEntries(
    components.map(({ name, props }) => [name.replace(/\.Root$/, ''), props.map((prop) => prop.name)]),
  );
}
