import { isBuiltin } from 'node:module';
import manifest from '../../package.json' with { type: 'json' };

const targets = Object.values(manifest.exports).map((each) =>
  typeof each === 'string' ? each : each.default,
);
const moduleOf = (target: string): string => target.replace(/^(\.\/)?dist\//, '');

/** The modules that an app can import, by their path under `dist`. */
export const EXPORTS: string[] = targets.filter((target) => target.endsWith('.js')).map(moduleOf);
export const COMMANDS: string[] = Object.values(manifest.bin).map(moduleOf);

export const packageOf = (specifier: string): string => /^(@[^/]+\/)?[^/]+/.exec(specifier)?.[0] ?? specifier;

/** Whether an app that has installed ours can import this. Anything else has to be bundled. */
export function isInstalled(specifier: string): boolean {
  const name = packageOf(specifier);
  return isBuiltin(specifier) || name in manifest.dependencies || name in manifest.peerDependencies;
}
