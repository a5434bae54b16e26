import type { ObjectExpression, StringLiteral } from '@babel/types';
import type { Draft } from '../draft.ts';
import { NEW_PACKAGE, OLD_NAME, OLD_PACKAGE } from '../names/modules.ts';
import type { Survey } from '../survey.ts';
import { rewriteImports } from './imports.ts';
import { checkPrimitives } from './primitives.ts';
import { rewriteSpecifier } from './specifiers.ts';
import { rewriteSoughtClasses, rewriteString } from './strings.ts';
import { rewriteStyleObject } from './styles.ts';
import { parseScript, placesIn, rangeOf, type Place } from './tree.ts';

/** JSDoc imports types with `import('…')` or `@import { … } from '…'`. */
const TYPE_IMPORT = /(?<=(?:import\(|@import [^'"]*from )['"])@radix-ui\/themes(?=['"])/g;

/** Rewrites the JavaScript or TypeScript that is the draft's whole text. */
export function rewriteScript(draft: Draft, extension: string, survey: Survey): void {
  const { program, comments } = parseScript(draft.text, extension);
  const places = placesIn(program);
  const done = rewriteImports(draft, program, survey, extension.includes('ts'));

  for (const place of places) {
    const { node } = place;
    const [start, end] = rangeOf(node);
    if (node.type === 'ObjectExpression') rewriteStyleObject(draft, place as Place<ObjectExpression>, survey);
    else if (node.type === 'RegExpLiteral') {
      // The `b` of a word boundary would pass for the start of the name.
      draft.within(start, draft.text.slice(start, end).replaceAll('\\b', '  '), rewriteSoughtClasses);
    } else if ((node.type === 'StringLiteral' || node.type === 'TemplateLiteral') && !done.has(node)) {
      const text = draft.text.slice(start, end);
      if (text.search(OLD_NAME) >= 0 && !text.includes('@import')) rewriteSpecifier(draft, place, survey);
      rewriteString(draft, place as Place<StringLiteral>, survey);
    }
  }

  for (const { start = 0, end } of comments ?? []) {
    for (const { index } of draft.text.slice(start, end).matchAll(TYPE_IMPORT))
      draft.replace(start + index, start + index + OLD_PACKAGE.length, NEW_PACKAGE);
  }
  checkPrimitives(draft, program, places);
}
