import type { Node, ObjectExpression, ObjectProperty } from '@babel/types';
import { rolesFor, UNCHECKED_CONTRAST } from '../css/palette.ts';
import { rootFontAdvice } from '../css/root-font.ts';
import { aboveOf, planDeclaration, type Scope } from '../css/variables.ts';
import { mask, type Draft } from '../draft.ts';
import type { Declarations } from '../names/variables.ts';
import { camelCase } from '../../pipeline/data.ts';
import type { Survey } from '../survey.ts';
import { ancestorsOf, nameOf, rangeOf, type Place } from './tree.ts';

// Styles as objects: the `style` prop, vanilla-extract, Emotion and the like.

/** Stands for a value that is computed. */
const EXPRESSION = mask(1, 0);

/** What a style applies to, from the keys, the `globalStyle` call or the JSX element around it. */
export function scopeAt(place: Place, survey: Survey): Scope {
  const selectors: string[] = [];
  let inner: Node = place.node;
  for (const node of ancestorsOf(place)) {
    if (
      node.type === 'ObjectProperty' &&
      node.value === inner &&
      /[.:&]|^(html|body)$/.test(nameOf(node.key))
    )
      selectors.unshift(nameOf(node.key));
    if (
      node.type === 'CallExpression' &&
      nameOf(node.callee) === 'globalStyle' &&
      node.arguments[0] !== inner
    )
      selectors.unshift(nameOf(node.arguments[0]));
    if (node.type === 'JSXOpeningElement' && selectors.length === 0) {
      const name = nameOf(node.name);
      // A plain element is around the components, as a Theme is.
      const above =
        name === 'html' || name === 'body' ? 'page' : /^([a-z]\w*|Theme)$/.test(name) ? 'theme' : undefined;
      return { survey, selector: above ? name : `-${name.split('.').at(-1)}`, above };
    }
    inner = node;
  }
  const selector = selectors.join(' ');
  return { survey, selector, above: aboveOf(selector) };
}

const isLiteral = ({ type }: Node): boolean => type === 'StringLiteral' || type === 'NumericLiteral';

function valueOf(draft: Draft, { value }: ObjectProperty): string {
  if (!isLiteral(value)) return EXPRESSION;
  const text = draft.result(...rangeOf(value));
  return value.type === 'StringLiteral' ? text.slice(1, -1) : text;
}

/** Properties spelled as `like` is: with its quotes, and its cast on the key. */
function spell(draft: Draft, like: ObjectProperty, declarations: Declarations): string[] {
  const key = draft.text.slice(rangeOf(like)[0], rangeOf(like.value)[0]).replace(/\($/, '');
  const quote = /["']/.exec(key)?.[0] ?? "'";
  const given = draft.result(...rangeOf(like.value));
  return declarations.map(([name, value]) => {
    const start = name.startsWith('--') ? key.replace(nameOf(like.key), name) : `${camelCase(name)}: `;
    if (value === valueOf(draft, like)) return start + given;
    if (value.includes(EXPRESSION)) return `${start}\`${value.replace(EXPRESSION, () => `\${${given}}`)}\``;
    const own = like.value.type === 'StringLiteral' ? given[0] : quote;
    return `${start}${own}${value}${own}`;
  });
}

export function rewriteStyleObject(draft: Draft, place: Place<ObjectExpression>, survey: Survey): void {
  const properties = place.node.properties.filter((each) => each.type === 'ObjectProperty');
  const names = properties.map(({ key }) => nameOf(key));
  if (!names.some((name) => /^(--|font)/.test(name))) return;
  const scope = scopeAt(place, survey);
  const joined = (like: ObjectProperty, texts: string[]): string =>
    texts.join(`,${draft.gapBefore(rangeOf(like)[0])}`);

  for (const property of properties) {
    const [start, end] = rangeOf(property);
    const [name, value] = [nameOf(property.key), valueOf(draft, property)];
    const advice =
      value === EXPRESSION
        ? undefined
        : rootFontAdvice(scope.selector, name, /^[\d.]+$/.test(value) ? `${value}px` : value);
    if (advice) draft.report(start, advice);
    const plan = name.startsWith('--') && planDeclaration(draft, start, [name, value], scope);
    if (!plan) continue;
    const missing = plan.declarations.filter(
      ([each]) => !plan.keepsOld || !(names.includes(each) || names.includes(camelCase(each))),
    );
    const texts = spell(draft, property, missing);
    draft.replace(start, end, joined(property, plan.keepsOld ? [draft.result(start, end), ...texts] : texts));
  }

  const roles = rolesFor(names);
  const last = properties.findLast(({ key }) => nameOf(key).startsWith('--'));
  if (roles.length === 0 || !last) return;
  draft.insert(rangeOf(last)[1], joined(last, ['', ...spell(draft, last, roles)]));
  draft.report(rangeOf(place.node)[0], UNCHECKED_CONTRAST);
}
