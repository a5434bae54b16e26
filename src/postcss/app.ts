import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { configName, loadConfig, type ThemeConfig } from '../pipeline/brand/config.ts';
import { sheetConfig } from '../pipeline/brand/sheet-config.ts';
import { leanSheet } from '../pipeline/css/lean.ts';
import { type Manifest, readManifest } from '../pipeline/css/manifest.ts';
import { projectOf, projectSources } from '../pipeline/css/project.ts';
import { isSource } from '../pipeline/css/sources.ts';
import { stat } from '../pipeline/disk.ts';
import { quote, TokenError } from '../pipeline/problems.ts';
import { createLibrary } from '../pipeline/tokens.ts';
import type { DozenOptions } from './options.ts';

export interface App {
  config: ThemeConfig;
  /** Builds its lean sheet. */
  sheet: () => { css: string; isWhole: boolean };
  /** The files and the folders that have been read so far. */
  files: Set<string>;
  folders: Set<string>;
}

function checkOptions(options: DozenOptions): void {
  for (const [name, value] of Object.entries(options) as [string, unknown][]) {
    const isList = Array.isArray(value) && value.every((each) => typeof each === 'string');
    const fits =
      name === 'config'
        ? typeof value === 'string'
        : /^(sources|components|colors|variables)$/.test(name) && isList;
    if (fits || value === undefined) continue;
    throw new TokenError({
      message: `The option ${quote(name)} cannot be ${quote(value)}.`,
      remedy: 'Give sources, components, colors and variables as lists of strings, and config as a path.',
    });
  }
}

let manifest: Manifest | undefined;

/** The app that a stylesheet belongs to. */
export function appOf(stylesheet: string | undefined, options: DozenOptions): App {
  checkOptions(options);
  const root = projectOf(stylesheet);
  const configFile = resolve(root, options.config ?? configName);
  const hasConfig = options.config !== undefined || existsSync(configFile);
  const config = hasConfig ? loadConfig(configFile) : {};
  const files = new Set(hasConfig ? [configFile] : []);
  const folders = new Set<string>();

  function sheet(): ReturnType<App['sheet']> {
    manifest ??= readManifest();
    const sources = [
      ...projectSources(root).filter((path) => stat(path).isDirectory() || isSource(path)),
      ...(options.sources ?? []).map((path) => resolve(root, path)),
      // The theme refers to a stock gray, wherever `dozen build` wrote it.
      ...(config.out && existsSync(config.out) ? [config.out] : []),
    ];
    const library = createLibrary([configFile]);
    const { components, colors, variables } = options;
    const configured = sheetConfig(library, config, manifest);
    const lean = leanSheet(manifest, { ...configured, sources, components, colors, variables, isLive: true });
    for (const file of [...lean.files, ...library.files]) files.add(resolve(file));
    for (const path of sources) if (stat(path).isDirectory()) folders.add(path);
    return lean;
  }

  return { config, sheet, files, folders };
}
