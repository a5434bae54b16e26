/** The published stylesheet in separable pieces, written by our build as `dist/css-manifest.json`. */
export interface Manifest {
  /** In cascade order. A `group` is a family of variables, such as `--shadow-*`. */
  chunks: { css: string; color?: string; group?: string; always: boolean }[];
  /** What each public name needs: chunks by index, and colours that it uses by itself. */
  exports: Record<string, { chunks: number[]; colors: string[] }>;
  /** Each colour, with the gray that `grayColor="auto"` pairs it with. */
  colors: Record<string, string>;
  defaultAccent: string;
}

/**
 * Wraps a stylesheet in a cascade layer. Under Tailwind's `components` it beats preflight and loses
 * to utilities, whichever of the two sheets loads first.
 */
export function inLayer(css: string): string {
  return `@layer theme,base,components,utilities;\n@layer components.dozen{\n${css}\n}\n`;
}
