import type { Node, StringLiteral, TemplateLiteral } from '@babel/types';
import { hasArbitraryClass, rewriteClassList } from '../css/class-list.ts';
import { isBuiltStep, isStep, SETS_STEP, STEPS_OUT_OF_REACH } from '../css/palette.ts';
import { parseSelector, rewriteSelector } from '../css/selector.ts';
import { rewriteStylesheet } from '../css/stylesheet.ts';
import { hasComponentVariable, planDeclaration, rewriteReads, type Scope } from '../css/variables.ts';
import { mask, MASKED, Unparsed, type Draft } from '../draft.ts';
import { counterpartOf, hasRadixClass, RADIX_CLASS } from '../names/classes.ts';
import { MAPPED } from '../names/variables.ts';
import type { Survey } from '../survey.ts';
import { scopeAt } from './styles.ts';
import { calleeOf, nameOf, outsideCasts, rangeOf, type Place } from './tree.ts';

type Text = StringLiteral | TemplateLiteral;

const TITLES = /^(test|it|describe|context|suite)(\.\w+)*$/;
const TAKES_SELECTOR =
  /(querySelector(All)?|closest|matches|locator|waitForSelector|globalStyle|cy\.get|\$\$?(eval)?)$/;
/** These look for a class. Anywhere else, a class is taken to be put on an element. */
const LOOKS_FOR_CLASS =
  /(toHaveClass|hasClass|classList\.contains|getElementsByClassName|By\.className|\.toContain|\.toMatch|className\.includes|\.should|\.and)$/;
const TAGS =
  /^(a|article|aside|b|body|button|code|d[dlt]|div|em|footer|form|h[1-6r]|header|html|i|img|input|kbd|label|li|main|nav|[ou]l|p|path|section|select|span|strong|svg|t[dhr]|table|t(body|foot|head)|textarea|\w+-[\w-]+|\w+=.*)$/;

/** What is between the quotes, character for character, as CSS would get it: without escapes and with interpolations masked. */
function viewOf(draft: Draft, node: Text, isRaw: boolean): string {
  const [start, end] = rangeOf(node);
  let view = draft.text.slice(start + 1, end - 1);
  if (node.type === 'TemplateLiteral') {
    for (const [index, quasi] of node.quasis.slice(1).entries()) {
      const [from, to] = [(node.quasis[index]?.end ?? 0) - start - 1, (quasi.start ?? 0) - start - 1];
      // An interpolation that stands alone is a mixin, and no part of the declaration after it.
      const standsAlone = /(^|[;{}])\s*$/.test(view.slice(0, from)) && /^[ \t]*[\r\n;}]/.test(view.slice(to));
      view =
        view.slice(0, from) +
        (standsAlone ? ' '.repeat(to - from) : mask(to - from, index + 1)) +
        view.slice(to);
    }
  }
  if (isRaw) return view;
  return view.replace(/\\([\\nrt'"`])/g, (_, char: string) =>
    char === '\\' ? `${mask(1, 0)}\\` : /\w/.test(char) ? '  ' : ` ${char}`,
  );
}

/** The words in a selector that are not common elements. A sentence that mentions a class has several. */
function strangeWords(text: string): number {
  return parseSelector(text)
    .nodes.flatMap(({ nodes }) => nodes)
    .filter(({ type, value = '' }) => type === 'tag' && !TAGS.test(value) && !MASKED.test(value)).length;
}

/** Renames the classes that a test or a script looks for. */
export function rewriteSoughtClasses(draft: Draft): void {
  for (const { 0: className, index } of draft.text.matchAll(RADIX_CLASS)) {
    const counterpart = counterpartOf(className);
    if ('message' in counterpart) draft.report(index, counterpart);
    else if (counterpart.name) draft.replace(index, index + className.length, counterpart.name);
    else {
      draft.report(index, {
        message: `${className} is not one class in Dozen.`,
        remedy: `Test the element with matches('${counterpart.selector}').`,
      });
    }
  }
}

/** A string that is only a variable's name, as for `setProperty`. */
function rewriteName(draft: Draft, place: Place, scope: Scope): void {
  const name = draft.text;
  const callee = calleeOf(place);
  if (isStep(name) || isBuiltStep(name)) {
    if (callee.endsWith('setProperty')) draft.report(0, STEPS_OUT_OF_REACH);
    return;
  }
  const isOnPage = /(documentElement|body)\.style/.test(callee);
  const value = mask(1, 0);
  const plan = planDeclaration(draft, 0, [name, value], isOnPage ? { ...scope, above: 'page' } : scope);
  if (!plan) return;
  const [[to, own] = []] = plan.declarations;
  const isRename =
    plan.declarations.length === 1 && own === value && !plan.keepsOld && MAPPED.get(name)?.usual;
  if (to && isRename && !callee.endsWith('getPropertyValue')) return draft.replace(0, name.length, to);
  draft.report(0, {
    message: `${name} is a variable of Radix Themes, used here in a way that cannot be rewritten.`,
    remedy: `Set ${plan.declarations.map(([each]) => each).join(' and ')}. Dozen gives no value to read.`,
  });
}

function rewriteText(draft: Draft, place: Place, survey: Survey): void {
  const { text } = draft;
  const outer = outsideCasts(place);
  const holder = outer.parent?.node;
  const callee = calleeOf(outer);
  const scope = scopeAt(place, survey);
  const isKey = holder?.type === 'ObjectProperty' && holder.key === outer.node;
  const hasSelector = /\.(\S+:)?-?rt-|\[class[^\]]*rt-/.test(text);

  if (callee.endsWith('Snapshot')) {
    if (hasRadixClass(text)) draft.report(0, SNAPSHOT);
  } else if (/^--[\w\uf000-\uf7ff-]+$/.test(text)) {
    if (!isKey) rewriteName(draft, outer, scope);
    else if (isBuiltStep(text)) draft.report(0, STEPS_OUT_OF_REACH);
  } else if (hasArbitraryClass(text) && !/[{};]/.test(text)) rewriteClassList(draft, scope);
  else if (/<[a-z][^>]*>/i.test(text) && !/[{}]/.test(text)) rewriteClassAttributes(draft, scope);
  else if (/\{[^]*\}|^\s*[\w-]+\s*:[^]*;|^\s*--[\w-]+\s*:|@import/.test(text) || isStyleTag(holder))
    rewriteStylesheet(draft, { syntax: 'scss', survey });
  else if (hasSelector) {
    const strange = isKey || TAKES_SELECTOR.test(callee) ? 0 : strangeWords(text);
    if (strange === 0) rewriteSelector(draft, { parent: isKey ? scope.selector : '' });
    else if (strange === 1)
      draft.report(0, {
        message: 'This may be a selector for a part of Radix Themes.',
        remedy: 'If it is, write the dz- class.',
      });
  } else if (LOOKS_FOR_CLASS.test(callee)) rewriteSoughtClasses(draft);
  else if (hasRadixClass(text)) rewriteClassList(draft, scope);
  else rewriteReads(draft, 0, text.length, scope);
}

const isStyleTag = (holder: Node | undefined): boolean =>
  holder?.type === 'TaggedTemplateExpression' && /^(css|styled\.)/.test(nameOf(holder.tag));

export const SNAPSHOT = {
  message: 'This snapshot has the markup of Radix Themes.',
  remedy: 'Run your tests with --update, and read the difference.',
};

/** Rewrites the `class` attributes of HTML. */
export function rewriteClassAttributes(draft: Draft, scope: Scope): void {
  for (const { 2: list = '', index } of draft.text.matchAll(/(?<=\bclass(?:Name)?=\s?(["']))([^"']*)/g))
    draft.within(index, list, (part) => rewriteClassList(part, scope));
}

/** Whether a text has anything in it that a migration acts on. */
export function isOfInterest(text: string): boolean {
  return (
    hasRadixClass(text) ||
    /\brt-[a-z]+-/.test(text) ||
    hasComponentVariable(text) ||
    SETS_STEP.test(text) ||
    (/(html|:root)(['"]?\s*[,:{]|[.[]|[^<>]{0,200}style=)/.test(text) && /font(-?size|:)/i.test(text)) ||
    /@import[^;]*@radix-ui/.test(text)
  );
}

/** Rewrites a string or a template as what it holds: CSS, a selector, classes or a value. */
export function rewriteString(draft: Draft, place: Place<Text>, survey: Survey): void {
  const view = viewOf(draft, place.node, place.parent?.node.type === 'JSXAttribute');
  if (!isOfInterest(view) || TITLES.test(calleeOf(place))) return;
  if (place.parent && 'source' in place.parent.node) return;
  const [start] = rangeOf(place.node);
  try {
    draft.within(start + 1, view, (part) => rewriteText(part, place, survey));
  } catch (error) {
    if (!(error instanceof Unparsed)) throw error;
    if (!hasRadixClass(view) && !hasComponentVariable(view) && !SETS_STEP.test(view)) return;
    draft.report(start, {
      message: `This text has names from Radix Themes, but cannot be read as CSS (${error.message}).`,
      remedy: 'Change them by hand.',
    });
  }
}
