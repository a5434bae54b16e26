// The tests that try every case of a kind. `npm run test:sweeps` runs them, and `npm test` leaves them out.

export const NODE_SWEEPS: string[] = [
  'src/pipeline/fuzz.test.ts',
  'src/pipeline/read/nothing-lost.test.ts',
  'src/pipeline/customize/customize.test.ts',
  'tests/compat/**/*.test.ts',
  'tests/overlays/scroll-lock.test.ts',
];

export const BROWSER_SWEEPS: string[] = [
  'tests/accessibility/contrast.test.tsx',
  'tests/{compat,config,lean,locale,screens}/**/*.test.tsx',
  'tests/overlays/{devices,other-libraries,places}.test.tsx',
  'src/menu/overlays.test.tsx',
  'tests/{misuse,public-variables}.test.tsx',
];
