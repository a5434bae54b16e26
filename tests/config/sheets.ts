import { loadManifest } from '../../scripts/build/load-manifest.ts';
import { compileFromLibrary } from '../../src/pipeline/brand/compile.ts';
import type { ThemeConfig } from '../../src/pipeline/brand/config.ts';
import { sheetConfig } from '../../src/pipeline/brand/sheet-config.ts';
import type { Manifest } from '../../src/pipeline/css/manifest.ts';
import { customize, withRules } from '../../src/pipeline/customize/customize.ts';
import { overlay } from '../../src/pipeline/customize/overlay.ts';
import { createLibrary } from '../../src/pipeline/tokens.ts';

export interface Sheets {
  /** The package's `styles.css` and `containers.css`. */
  styles: string;
  stockContainers: string;
  /** The `theme.css` and `containers.css` of `dozen build`. */
  theme: string;
  containers: string;
  /** What `dozen css` writes for an app that uses everything. */
  lean: string;
}

const join = ({ chunks }: Manifest): string => chunks.map(({ css }) => css).join('\n');

/** Every stylesheet that an app with this config could import. It runs in Node, for the tests in the browser. */
export async function sheetsFor(config: ThemeConfig): Promise<Sheets> {
  const manifest = await loadManifest();
  const { files } = await compileFromLibrary(createLibrary(), config, () => manifest);
  const { brand } = sheetConfig(createLibrary(), config, manifest);
  const hasContainer = (): boolean => true;
  return {
    styles: join(manifest),
    stockContainers: overlay(customize(manifest, {}, { hasContainer }), 'containers'),
    theme: files.get('theme.css') ?? '',
    containers: files.get('containers.css') ?? '',
    lean: join(withRules(manifest, customize(manifest, config, { brand, hasContainer }))),
  };
}
