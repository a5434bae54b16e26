import type { Helpers, Root } from 'postcss';
import { TokenError } from '../pipeline/problems.ts';
import type { DozenOptions } from './options.ts';
import { replaceSheets } from './replace.ts';

export type { DozenOptions };

/** What PostCSS takes as a plugin. Its own types are not named, as an app may have them only through its bundler. */
export interface DozenPlugin {
  postcssPlugin: string;
}

/**
 * The PostCSS plugin. It turns an import of `dozen-ui/styles.css` or `styles.layer.css` into a sheet
 * with only what the app uses, and with the defaults, variants and breakpoints of its config.
 */
function dozen(options: DozenOptions = {}): DozenPlugin {
  function run(root: Root, helpers: Helpers): void {
    try {
      replaceSheets(root, helpers, options);
    } catch (error) {
      // The message has the cause and the remedy. Our stack trace would bury it.
      if (error instanceof TokenError) error.stack = `dozen-ui/postcss: ${error.message}`;
      throw error;
    }
  }
  // First so that other plugins see the lean sheet, and last for one that another plugin has inlined.
  const plugin = { postcssPlugin: 'dozen-ui', Once: run, OnceExit: run };
  return plugin;
}

dozen.postcss = true as const;

export default dozen;
