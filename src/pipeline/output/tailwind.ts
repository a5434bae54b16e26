import { SHADE_KEYS } from '../../color/palette.ts';

/**
 * A Tailwind 4 theme with utilities such as `bg-NAME-3` for each colour. `inline` puts our variable in the
 * utility itself, so it follows the nearest Theme instead of resolving once at the root.
 */
export function tailwindTheme(names: readonly string[]): string {
  const lines = names.flatMap((name) =>
    SHADE_KEYS.map((key) => `  --color-${name}-${key}: var(--${name}-${key});\n`),
  );
  return `@theme inline {\n${lines.join('')}}\n`;
}
