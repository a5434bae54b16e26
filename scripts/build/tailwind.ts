import { tailwindTheme } from '../../src/pipeline/output/tailwind.ts';

const SURFACES = ['background', 'overlay', 'panel', 'panel-solid', 'surface'];

/** `dozen-ui/tailwind.css`: colour classes that follow the nearest Theme. */
export function tailwindPreset(): string {
  // The variables of the surfaces already have Tailwind's names. `reference` stops it declaring them.
  const surfaces = SURFACES.map((name) => `  --color-${name}: var(--color-${name});\n`).join('');
  return `${tailwindTheme(['accent', 'gray'])}@theme inline reference {\n${surfaces}}\n`;
}
