import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { join } from 'node:path';
import { writeCommonJs } from './common-js.ts';
import { writeDeclarations } from './declarations.ts';
import { packagesIn, reachable, readGraph } from './graph.ts';
import { licenceNotices } from './licences.ts';
import { bundleForNode, writeNodeEntry } from './node.ts';
import { COMMANDS, EXPORTS, isInstalled } from './package.ts';
import { vendor } from './vendor.ts';

/** Makes the compiled modules in `folder` work with only the package's `dependencies` installed. */
export async function bundle(folder: string): Promise<void> {
  const graph = readGraph(folder);
  const importsOf = (module: string): string[] => packagesIn(readFileSync(join(folder, module), 'utf8'));
  const needsNode = (entry: string): boolean => reachable(graph, [entry]).flatMap(importsOf).some(isBuiltin);
  const nodeEntries = [...COMMANDS, ...EXPORTS.filter(needsNode)];
  const browserEntries = EXPORTS.filter((entry) => !nodeEntries.includes(entry));
  const browserModules = reachable(graph, browserEntries);
  const nodeOnly = reachable(graph, nodeEntries).filter((module) => !browserModules.includes(module));

  const node = await bundleForNode(folder, nodeEntries);
  const commonJs = await writeCommonJs(folder, browserEntries);
  const vendored = await vendor(
    folder,
    browserModules.filter((module) => !importsOf(module).every(isInstalled)),
  );

  for (const module of nodeOnly) rmSync(join(folder, module));
  writeDeclarations(folder);
  for (const chunk of node) if (chunk.isEntry) writeNodeEntry(folder, `${chunk.name}.js`, chunk);
  removeEmptyFolders(folder);

  const sources = [...node, ...commonJs, ...vendored].flatMap(({ moduleIds }) => moduleIds);
  writeFileSync(join(folder, 'THIRD-PARTY-NOTICES.txt'), licenceNotices(sources));
}

function removeEmptyFolders(folder: string): void {
  for (const each of readdirSync(folder, { withFileTypes: true }))
    if (each.isDirectory()) removeEmptyFolders(join(folder, each.name));
  if (readdirSync(folder).length === 0) rmSync(folder, { recursive: true });
}
