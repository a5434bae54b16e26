import type { AtRule, ChildNode, Helpers, Root } from 'postcss';
import { inLayer } from '../pipeline/css/manifest.ts';
import { AMENDMENTS, type Markers, SHEET } from '../pipeline/css/markers.ts';
import { SOURCE_GLOB } from '../pipeline/css/sources.ts';
import { isCustomized } from '../pipeline/customize/settings.ts';
import { appOf } from './app.ts';
import type { DozenOptions } from './options.ts';

const IMPORT = /^(?:url\(\s*)?(['"]?)~?dozen-ui\/styles(\.layer)?\.css\1\s*\)?$/;

/** Each run of nodes from a start marker to its end. */
function markedRuns(root: Root, { start, end }: Markers): ChildNode[][] {
  const runs: ChildNode[][] = [];
  root.walkRules(start, (rule) => {
    const following = rule.parent?.nodes.slice(rule.parent.index(rule)) ?? [];
    const last = following.findIndex((node) => node.type === 'rule' && node.selector === end);
    if (last > 0) runs.push(following.slice(0, last + 1));
  });
  return runs;
}

/**
 * An import of our sheet that nothing has inlined. It has to be the last one, as CSS ignores an import
 * that follows rules. Any other is left to the bundler, which then brings the file here by itself.
 */
function lastImport(root: Root): AtRule | undefined {
  const last = root.nodes.findLast(
    (node): node is AtRule => node.type === 'atrule' && node.name === 'import',
  );
  return last && IMPORT.test(last.params) ? last : undefined;
}

/** Puts the lean sheet in place of the published one, and tells the bundler what that depends on. */
export function replaceSheets(root: Root, { result, parse }: Helpers, options: DozenOptions): void {
  const sheets = markedRuns(root, SHEET);
  const amendments = markedRuns(root, AMENDMENTS);
  const imported = lastImport(root);
  if (sheets.length + amendments.length === 0 && !imported) return;
  const app = appOf(root.source?.input.file, options);

  function replace([first, ...others]: readonly ChildNode[], css: string): void {
    const lean = parse(css);
    // Bundlers warn about a node that comes from no file.
    lean.walk((node) => void (node.source = first?.source));
    for (const node of others) node.remove();
    first?.replaceWith(lean.nodes);
  }

  // The lean sheet has the config's rules, so `theme.css` need not amend it.
  if (isCustomized(app.config)) for (const run of amendments) replace(run, '');
  if (sheets.length > 0 || imported) {
    const { css, isWhole } = app.sheet();
    if (isWhole)
      result.warn(
        'No source imports from dozen-ui, so the whole stylesheet is kept. If yours does, add its folder to `sources`.',
      );
    for (const run of sheets) replace(run, css);
    if (imported) replace([imported], imported.params.includes('.layer') ? inLayer(css) : css);
  }

  const origin = { plugin: 'dozen-ui', parent: result.opts.from };
  for (const file of app.files) result.messages.push({ type: 'dependency', file, ...origin });
  for (const dir of app.folders)
    result.messages.push({ type: 'dir-dependency', dir, glob: SOURCE_GLOB, ...origin });
}
