import { rulesToCss, type VariableRule } from '../../color/rules.ts';
import { inLayer, type Manifest } from '../css/manifest.ts';
import { AMENDMENTS, marked } from '../css/markers.ts';
import { parseRules, printRules } from '../css/rules.ts';
import { customize, type Customized } from '../customize/customize.ts';
import type { Brand } from '../customize/look-values.ts';
import { overlay } from '../customize/overlay.ts';
import { withSwaps } from '../customize/swap.ts';
import type { ThemeConfig } from './config.ts';

/** What `defaults`, `variants` and `breakpoints` add to the files of a theme. */
export interface Overrides {
  customized: Customized;
  /** The text of `theme.css`: rules that amend the published sheet, then the theme's variables. */
  theme: string;
  /** The text of `containers.css`, unless `dozen css` writes those rules. */
  containers?: string;
}

export function compileOverrides(
  manifest: Manifest,
  config: ThemeConfig,
  brand: Brand,
  rules: readonly VariableRule[],
): Overrides {
  const customized = customize(manifest, config, { brand });
  // A default radius has to meet the theme's own radii.
  const variables = printRules(
    withSwaps(parseRules(rulesToCss(rules).replaceAll('"', '')), customized.swaps),
  );
  if (config.stylesheet === 'lean') return { customized, theme: variables };

  const wrap = (css: string): string =>
    config.stylesheet === 'styles.layer.css' ? inLayer(css) : `${css}\n`;
  return {
    customized,
    theme: wrap(marked(AMENDMENTS, overlay(customized, 'others'))) + variables,
    containers: wrap(overlay(customize(manifest, config, { brand, hasContainer: () => true }), 'containers')),
  };
}
