import type { LeanOptions } from '../css/lean.ts';
import type { Manifest } from '../css/manifest.ts';
import { isCustomized } from '../customize/settings.ts';
import type { Library } from '../tokens.ts';
import type { ThemeConfig } from './config.ts';
import { mapTheme } from './mapping.ts';
import { brandOf, createPalettes } from './palettes.ts';

/** What a lean sheet needs of a config. The token files are read only if it changes the components. */
export function sheetConfig(
  library: Library,
  config: ThemeConfig,
  manifest: Manifest,
): Pick<LeanOptions, 'config' | 'brand'> {
  if (!isCustomized(config)) return {};
  const mapping = mapTheme(library, config);
  return { config, brand: brandOf(mapping, createPalettes(mapping), manifest.defaultAccent) };
}
