import StyleDictionary from 'style-dictionary';
import type { DesignTokens } from 'style-dictionary/types';
import { type Data, dig } from '../data.ts';
import { TokenError } from '../problems.ts';
import { cssValue, variablePath, type ValueOptions } from './css-value.ts';

export interface SystemToken {
  path: string[];
  /** The CSS variable, with its dashes. */
  variable: string;
  css: string;
  /** The `$value` as written. */
  value: unknown;
  options: ValueOptions;
}

function optionsAlong(tree: Data, path: readonly string[]): ValueOptions {
  const nodes = path.map((_, index) => dig(tree, ...path.slice(0, index + 1), '$extensions', 'dozen-ui'));
  return Object.assign({}, ...nodes) as ValueOptions;
}

/**
 * Has Style Dictionary turn DTCG tokens into CSS variables, for our own build and for a user's. It gets one
 * tree that is already merged and checked, because it misreads raw files. A warning is an error.
 */
export async function toVariables(tree: Data): Promise<SystemToken[]> {
  const dictionary = new StyleDictionary(
    {
      tokens: tree as DesignTokens,
      usesDtcg: true,
      log: { warnings: 'error', verbosity: 'verbose', errors: { brokenReferences: 'throw' } },
      hooks: {
        transforms: {
          'dozen/variable': { type: 'name', transform: ({ path }) => `--${variablePath(path).join('-')}` },
        },
      },
      platforms: { css: { transforms: ['dozen/variable'] } },
    },
    { init: false },
  );
  await dictionary.init();
  const { allTokens } = await dictionary.getPlatformTokens('css');

  return allTokens.map(({ path, name, original, $type }): SystemToken => {
    const options = optionsAlong(tree, path);
    const value: unknown = original.$value;
    try {
      return { path, variable: name, css: cssValue(value, $type, options), value, options };
    } catch (error) {
      const message = `${(error as Error).message}.`;
      throw new TokenError({ token: path.join('.'), message, remedy: 'Correct its $value or $type.' });
    }
  });
}
