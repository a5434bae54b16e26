import type { Node } from '@babel/types';
import type { Draft } from '../draft.ts';
import { NEW_PACKAGE, OLD_NAME, OLD_PACKAGE, oldModule } from '../names/modules.ts';
import type { Survey } from '../survey.ts';
import { calleeOf, rangeOf, type Place } from './tree.ts';

/** The text between a string's quotes. */
export function specifierRange(node: Node): [start: number, end: number] {
  const [start, end] = rangeOf(node);
  return [start + 1, end - 1];
}

/** Prop definitions and helpers work without the components, so the app still builds while it keeps the package. */
export function keepImport(draft: Draft, source: Node, survey: Survey, names: readonly string[] = []): void {
  survey.keepsImport = true;
  const path = draft.text.slice(...specifierRange(source));
  draft.report(rangeOf(source)[0], {
    message: `Dozen has nothing for ${names.length > 0 ? `${names.join(', ')} from ` : ''}${path}, so this import and the package stay.`,
    remedy:
      "Take a prop's values from its type, as in ButtonProps['size'], or write your own helper. Then run this again.",
  });
}

export function reportMention(draft: Draft, at: number): void {
  draft.report(at, {
    message: `This names ${OLD_PACKAGE}, but not as an import.`,
    remedy: `If the app still needs it, point it at ${NEW_PACKAGE}.`,
  });
}

/** Rewrites a string that names the old package outside an import statement: in `require`, a mock or a tool's config. */
export function rewriteSpecifier(draft: Draft, place: Place, survey: Survey): void {
  const { node, parent } = place;
  const range = specifierRange(node);
  const text = draft.text.slice(...range);
  const module = oldModule(text);
  const callee = calleeOf(place);
  const isLoaded = callee === 'require' || callee === 'import';

  if (module?.kind === 'sheet') draft.replace(...range, module.path);
  else if (module?.kind === 'main' || (module?.kind === 'component' && isLoaded))
    draft.replace(...range, NEW_PACKAGE);
  else if (module?.kind === 'namespace' && isLoaded && parent) {
    draft.replace(...range, NEW_PACKAGE);
    const part = callee === 'require' ? `.${module.name}` : `.then((ui) => ui.${module.name})`;
    draft.insert(rangeOf(parent.node)[1], part);
  } else if (module && isLoaded) keepImport(draft, node, survey);
  else if (module || /node_modules|^@radix-ui\S*$|https?:/.test(text))
    reportMention(draft, range[0] + text.search(OLD_NAME));
}
