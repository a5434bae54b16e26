import type { Draft } from './draft.ts';
import type { OldModule } from './names/modules.ts';
import type { Survey } from './survey.ts';

type Range = [start: number, end: number];

export interface SheetImport {
  sheet: Extract<OldModule, { kind: 'sheet' }>;
  specifier: Range;
  statement: Range;
}

/** Radix Themes can come in several stylesheets and Dozen is one, so a file keeps one import at most. */
export function rewriteSheetImports(draft: Draft, imports: readonly SheetImport[], survey: Survey): void {
  const main = imports.find(({ sheet }) => sheet.part === 'all' || sheet.part === 'components');
  if (main) survey.hasComponentSheet = true;
  // Utilities are imported after the app's own CSS, which our whole sheet in their place would override.
  const kept = main ?? imports.find(({ sheet }) => sheet.part === 'tokens' || !survey.hasComponentSheet);

  for (const each of imports) {
    if (each === kept) {
      draft.replace(...each.specifier, each.sheet.path);
      continue;
    }
    draft.remove(...each.statement);
    const between = kept && draft.text.slice(kept.statement[1], each.statement[0]);
    if (each.sheet.part !== 'utilities' || (between !== undefined && !/\.(s?css|less)|\{/.test(between)))
      continue;
    draft.report(kept?.statement[0] ?? each.statement[0], {
      message:
        'utilities.css came after your own CSS. Dozen has one stylesheet, so your classes now beat margin and layout props.',
      remedy: 'Where a class of yours and a prop set the same property, remove one.',
    });
  }
}
