import { readFileSync } from 'node:fs';
import type { VariantGroup } from '../../props/variants.ts';
import type { Given } from './given-prop.ts';

/** What one part's styling props become: what it gave to `createResolver`. */
export interface PartStyles {
  /** Those that it always has, public and private. */
  classes: string[];
  /** The recipe group of each prop that has one. */
  groups: Record<string, VariantGroup>;
  /** The id of each layout or margin prop's utility. */
  utilities: Record<string, string>;
  /** The props that set a data attribute, such as `color`. */
  scopes: string[];
  /** The props for which it gives the component under it a default of its own. */
  presets: string[];
}

/** The published stylesheet in separable pieces, written by our build as `dist/css-manifest.json`. */
export interface Manifest {
  /** In cascade order. A `group` is a family of variables, such as `--shadow-*`. */
  chunks: { css: string; color?: string; group?: string; always: boolean }[];
  /** What each public name needs: chunks by index, and the colours, families of variables and styling props that its code uses by itself. */
  exports: Record<string, { chunks: number[]; colors: string[]; families?: string[]; sets?: Given[] }>;
  /** Each colour, with the gray that `grayColor="auto"` pairs it with. */
  colors: Record<string, string>;
  defaultAccent: string;
  /** The props of each component and part, such as `Button` and `Select.Trigger`. */
  components: Record<string, string[]>;
  parts: PartStyles[];
}

export function readManifest(): Manifest {
  // By way of the package's root, so that the commands also run from src/.
  const file = new URL('../../../dist/css-manifest.json', import.meta.url);
  return JSON.parse(readFileSync(file, 'utf8')) as Manifest;
}

/**
 * Wraps a stylesheet in a cascade layer. Under Tailwind's `components` it beats preflight and loses
 * to utilities, whichever of the two sheets loads first.
 */
export function inLayer(css: string): string {
  return `@layer theme,base,components,utilities;\n@layer components.dozen{\n${css}\n}\n`;
}
