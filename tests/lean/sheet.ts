import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { loadManifest } from '../../scripts/build/load-manifest.ts';
import { leanSheet } from '../../src/pipeline/css/lean.ts';
import { targetsOf } from '../../src/pipeline/customize/parts.ts';
import { UTILITIES } from '../../src/pipeline/customize/utilities.ts';

// These run in Node, for the test in the browser.

export type Choices = Record<string, Record<string, { values: string[]; isResponsive: boolean }>>;

/** The values that each styling prop of each component takes. */
export async function propChoices(): Promise<Choices> {
  const manifest = await loadManifest();
  const choicesOf = (name: string): Choices[string] => {
    const entries = [...targetsOf(manifest, name)].flatMap(([prop, targets]) => {
      const styles = targets.flatMap((target) => target.styles);
      const group = styles.find(({ groups }) => groups[prop])?.groups[prop];
      if (group) return [[prop, { values: Object.keys(group.classes), isResponsive: !!group.responsive }]];
      const utility = UTILITIES.find(({ id }) => styles.some(({ utilities }) => utilities[prop] === id));
      const values = [...Object.keys(utility?.values ?? {}), ...(utility?.other ? ['37px'] : [])];
      return utility ? [[prop, { values, isResponsive: true }]] : [];
    });
    return Object.fromEntries(entries) as Choices[string];
  };
  return Object.fromEntries(Object.keys(manifest.components).map((name) => [name, choicesOf(name)]));
}

/** The plugin's sheet for an app of one file. */
export async function leanFor(source: string): Promise<string> {
  const manifest = await loadManifest();
  const folder = mkdtempSync(join(tmpdir(), 'dozen-'));
  try {
    writeFileSync(join(folder, 'app.jsx'), source);
    return leanSheet(manifest, { sources: [folder], isLive: true }).css;
  } finally {
    rmSync(folder, { recursive: true });
  }
}
