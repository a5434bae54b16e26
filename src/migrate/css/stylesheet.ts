import type { AtRule, CssSyntaxError, Declaration, Root, Rule } from 'postcss';
import { parser } from '../../pipeline/read/parsers.ts';
import { mask, Unparsed, type Draft } from '../draft.ts';
import { hasRadixClass, RADIX_CLASS } from '../names/classes.ts';
import { oldModule } from '../names/modules.ts';
import { rewriteSheetImports, type SheetImport } from '../sheet-imports.ts';
import type { Survey } from '../survey.ts';
import { rewriteClassList } from './class-list.ts';
import {
  endOf,
  namesIn,
  scopeOf,
  selectorAround,
  spell,
  startOf,
  valueRange,
  withoutComments,
  written,
} from './nodes.ts';
import { carryPalette } from './palette-rules.ts';
import { isBuiltStep, STEPS_OUT_OF_REACH } from './palette.ts';
import { rootFontAdvice } from './root-font.ts';
import { rewriteSelector } from './selector.ts';
import { planDeclaration, rewriteReads } from './variables.ts';

export interface SheetOptions {
  syntax: 'css' | 'scss' | 'less';
  isModule?: boolean;
  survey: Survey;
}

const KEYFRAMES =
  /(?<![\w-])rt-(fade-(in|out)|slide-(from|to)-\w+|(skeleton|spinner|dialog|progress)-[\w-]+)/;

function parse(text: string, syntax: SheetOptions['syntax']): Root {
  try {
    // A source map that a comment names is of no use here, and may be missing.
    return parser(syntax === 'css' ? 'postcss' : `postcss-${syntax}`).parse(text, { map: { prev: false } });
  } catch (error) {
    // PostCSS plugins let a .css file have the comments of Sass.
    if (syntax === 'css' && text.includes('//')) return parse(text, 'scss');
    const { reason, message, input } = error as CssSyntaxError;
    throw new Unparsed(reason ?? message, input?.offset);
  }
}

/** Sass keeps selectors in strings, for variables and mixins. */
function rewriteQuotedSelectors(draft: Draft, start: number, end: number): void {
  for (const { 2: text = '', index } of draft.text.slice(start, end).matchAll(/(["'])(.*?)\1/g))
    if (text.includes('.rt-')) draft.within(start + index + 1, text, rewriteSelector);
}

function rewriteDeclaration(draft: Draft, declaration: Declaration, survey: Survey): void {
  const { prop, value } = declaration;
  const at = startOf(declaration);
  const [start, end] = valueRange(declaration);
  const scope = scopeOf(declaration, survey);
  rewriteReads(draft, start, end, scope);

  const advice =
    rootFontAdvice(scope.selector, prop, value) ?? (isBuiltStep(prop) ? STEPS_OUT_OF_REACH : undefined);
  if (advice) draft.report(at, advice);
  if (prop.startsWith('$')) rewriteQuotedSelectors(draft, start, end);
  const borrowed =
    prop === 'composes'
      ? value.match(RADIX_CLASS)?.[0]
      : prop.startsWith('animation') && KEYFRAMES.exec(value)?.[0];
  if (borrowed && !draft.text.includes(`@keyframes ${borrowed}`)) {
    draft.report(at, {
      message: `${prop} borrows ${borrowed} from the stylesheet of Radix Themes.`,
      remedy: 'Write those styles in your own CSS.',
    });
  }

  if (!prop.startsWith('--')) return;
  const plan = planDeclaration(draft, at, [prop, draft.result(start, end)], scope);
  if (!plan) return;
  const siblings = namesIn(declaration.parent);
  const [first, ...rest] = plan.declarations;
  if (!first) return;
  if (plan.keepsOld) {
    const missing = plan.declarations.filter(([name]) => !siblings.includes(name));
    return draft.insert(endOf(draft, declaration), spell(draft, declaration, missing));
  }
  draft.replace(at, at + prop.length, first[0]);
  draft.replace(start, end, first[1]);
  draft.insert(endOf(draft, declaration), spell(draft, declaration, rest));
}

function rewriteRule(draft: Draft, rule: Rule, isModule = false): void {
  const parent = selectorAround(rule);
  const mode = parent.match(/:(global|local)(?!\()/g)?.at(-1);
  const text = withoutComments(written(rule.selector, rule.raws.selector));
  draft.within(startOf(rule), text, (part) =>
    rewriteSelector(part, { parent, isLocal: isModule && mode !== ':global' }),
  );
}

/** Blanks out what is the at-rule's own: `!optional`, and brackets as in `@scope (.a) to (.b)`. */
function selectorsIn(params: string): string {
  const isOwn: boolean[] = [];
  return params.replace(/!\w+|[()]/g, (token, at: number) => {
    if (token === '(') isOwn.push(/^\s?$/.test(params[at - 1] ?? ''));
    const blank = token === '(' ? isOwn.at(-1) : token === ')' ? isOwn.pop() : true;
    return blank ? ' '.repeat(token.length) : token;
  });
}

/** Rewrites the text after an at-rule's name, and gives it back if it imports a stylesheet of Radix Themes. */
function rewriteAtRule(
  draft: Draft,
  rule: AtRule,
  { survey, isModule }: SheetOptions,
): SheetImport | undefined {
  const params = withoutComments(written(rule.params, rule.raws.params));
  const start = draft.text.indexOf(params.trimStart().slice(0, 1), startOf(rule) + 1 + rule.name.length);
  const end = start + params.length;

  const path = /[^\s"'(]*@radix-ui\/themes[^\s"')]*/.exec(params);
  const sheet = path && oldModule(path[0]);
  if (sheet?.kind === 'sheet' && path) {
    const specifier: [number, number] = [start + path.index, start + path.index + path[0].length];
    if (/^(import|use|forward)$/.test(rule.name) && !params.includes(','))
      return { sheet, specifier, statement: [startOf(rule), rule.source?.end?.offset ?? end] };
    draft.replace(...specifier, sheet.path);
  } else if (path) {
    draft.report(start, {
      message: `${path[0]} is not a file that Dozen has.`,
      remedy: "Import 'dozen-ui/styles.css' once, and remove this.",
    });
  } else if (rule.name === 'apply') {
    draft.within(start, params, (part) => rewriteClassList(part, scopeOf(rule, survey)));
  } else if (/^(scope|extend|at-root|nest|custom-selector|custom-variant|variant)$/.test(rule.name)) {
    const isLocal = isModule && !selectorAround(rule).includes(':global');
    draft.within(start, selectorsIn(params), (part) => rewriteSelector(part, { isLocal }));
  } else {
    rewriteReads(draft, start, end, scopeOf(rule, survey));
    if (hasRadixClass(params)) rewriteQuotedSelectors(draft, start, end);
  }
  return undefined;
}

/** Rewrites the stylesheet that is the draft's whole text. */
export function rewriteStylesheet(whole: Draft, options: SheetOptions): void {
  let count = 0;
  const view = whole.text.replace(/[#@]\{[^{}]*\}/g, (text) => mask(text.length, 0x400 + count++));
  whole.within(0, view, (draft) => {
    const root = parse(view, options.syntax);
    const imports: SheetImport[] = [];
    root.walk((node) => {
      if (node.type === 'rule') rewriteRule(draft, node, options.isModule);
      else if (node.type === 'decl') rewriteDeclaration(draft, node, options.survey);
      else if (node.type === 'atrule') imports.push(...[rewriteAtRule(draft, node, options) ?? []].flat());
    });
    rewriteSheetImports(draft, imports, options.survey);
    carryPalette(draft, root);
  });
}
