import type { AtRule, Container, Declaration, Node, Root } from 'postcss';
import type { Draft } from '../draft.ts';
import { endOf, namesIn, selectorAround, spell, startOf } from './nodes.ts';
import { rolesFor, UNCHECKED_CONTRAST } from './palette.ts';

/** Adds roles to each rule that overrides colour steps. Rules with one selector, as for Display-P3, need them once. */
export function carryPalette(draft: Draft, root: Root): void {
  const blocks = new Map<Container, Declaration>();
  root.walkDecls(/^--/, (declaration) => {
    if (declaration.parent) blocks.set(declaration.parent, declaration);
  });
  const keyOf = (last: Declaration): string => selectorAround(last).replace(/\s+/g, '');
  const known = new Map<string, string[]>();
  for (const [block, last] of blocks)
    known.set(keyOf(last), [...(known.get(keyOf(last)) ?? []), ...namesIn(block)]);

  const added = new Set<string>();
  let isReported = false;
  for (const [block, last] of blocks) {
    const key = keyOf(last);
    const roles = rolesFor(namesIn(block), known.get(key)).filter(([role]) => !added.has(key + role));
    if (roles.length === 0) continue;
    // Roles under a condition do not serve the rules outside it.
    if (isUnconditional(block)) for (const [role] of roles) added.add(key + role);
    draft.insert(endOf(draft, last), spell(draft, last, roles));
    if (!isReported) draft.report(startOf(block), UNCHECKED_CONTRAST);
    isReported = true;
  }
}

function isUnconditional(node: Node | undefined): boolean {
  return (
    !node || ((node.type !== 'atrule' || (node as AtRule).name === 'layer') && isUnconditional(node.parent))
  );
}
