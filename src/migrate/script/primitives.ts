import type { Program } from '@babel/types';
import type { Draft } from '../draft.ts';
import { NEW_PACKAGE, oldModule } from '../names/modules.ts';
import { ancestorsOf, nameOf, rangeOf, type Place } from './tree.ts';

// Bare Radix primitives that worked because Radix Themes is made of the same ones.

const FAMILIES = 'AlertDialog|ContextMenu|Dialog|DropdownMenu|HoverCard|Popover|Select|Tooltip';
const NEEDS_OWN_CONTENT =
  /^(Arrow|Description|Item|CheckboxItem|RadioItem|ItemIndicator|ItemText|Sub|SubTrigger)$/;

interface Part {
  isPrimitive: boolean;
  family: string;
  part: string;
}

/** Makes a function that tells which library's part a name in this file is, as for `Menu.Item`. */
function partsIn(program: Program): (name: string) => Part | undefined {
  const origins = new Map<string, { isPrimitive: boolean; path: string }>();
  for (const statement of program.body) {
    if (statement.type !== 'ImportDeclaration') continue;
    const from = statement.source.value;
    const primitive = /^(?:radix-ui(?:\/|$)|@radix-ui\/react-)(.*)/.exec(from);
    const module = oldModule(from);
    if (!primitive && !module && from !== NEW_PACKAGE) continue;
    const family = module?.kind === 'namespace' ? module.name : (primitive?.[1] ?? '').replaceAll('-', '');
    for (const specifier of statement.specifiers) {
      const imported = specifier.type === 'ImportSpecifier' ? nameOf(specifier.imported) : '';
      origins.set(specifier.local.name, { isPrimitive: Boolean(primitive), path: family + imported });
    }
  }
  // A primitive's module has each part twice, as `Item` and as `SelectItem`.
  const pattern = new RegExp(`^(${FAMILIES})\\1?(\\w*)$`, 'i');
  return (name) => {
    const [head = '', ...rest] = name.split('.');
    const origin = origins.get(head);
    const [, family, part = ''] = pattern.exec((origin?.path ?? '') + rest.join('')) ?? [];
    if (!origin || !family) return undefined;
    const proper = FAMILIES.split('|').find((each) => each.toLowerCase() === family.toLowerCase()) ?? family;
    return { isPrimitive: origin.isPrimitive, family: proper, part };
  };
}

export function checkPrimitives(draft: Draft, program: Program, places: readonly Place[]): void {
  const partOf = partsIn(program);
  const uses = places.flatMap((place) => {
    const { node } = place;
    const name =
      node.type === 'JSXElement'
        ? nameOf(node.openingElement.name)
        : node.type === 'MemberExpression'
          ? nameOf(node)
          : '';
    const part = partOf(name);
    return part?.isPrimitive ? [{ ...part, name, place }] : [];
  });
  const has = (family: string, part: RegExp): boolean =>
    uses.some((use) => use.family === family && part.test(use.part));

  for (const { family, part, name, place } of uses) {
    const [at] = rangeOf(place.node);
    if (family === 'Tooltip' && (part === 'Root' || part === '') && !has('Tooltip', /^Provider$/)) {
      draft.report(at, {
        message: `${name} is the bare Tooltip primitive, which throws without a provider. The Theme of Radix Themes had one, and ours has none.`,
        remedy:
          "Unless your app has its own, put the primitive's Tooltip.Provider around it, or use Dozen's Tooltip.",
      });
    }
    if (!NEEDS_OWN_CONTENT.test(part)) continue;
    const content = ancestorsOf(place)
      .map((node) => (node.type === 'JSXElement' ? partOf(nameOf(node.openingElement.name)) : undefined))
      .find((each) => each?.family === family && each.part.endsWith('Content'));
    if (content ? content.isPrimitive : has(family, /Content$/)) continue;
    draft.report(at, {
      message: `${name} is a bare primitive, which does not work inside Dozen's ${family}.Content.`,
      remedy: `${content ? 'Use' : 'If it renders there, use'} Dozen's own part, such as ${family}.${part}.`,
    });
  }
}
