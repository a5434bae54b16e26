import parser from 'postcss-selector-parser';
import { expect, test } from 'vitest';
import '../src/index.ts';

function selectorsIn(rules: CSSRuleList): string[] {
  return [...rules].flatMap((rule) => {
    if (rule instanceof CSSStyleRule) return rule.selectorText;
    return rule instanceof CSSGroupingRule ? selectorsIn(rule.cssRules) : [];
  });
}

/** Whether a browser can tell from a look-up that the part matches nothing. */
function isKey(part): boolean {
  if (part.value === ':where' || part.value === ':is') return part.nodes.length === 1 && isCheap(part.first);
  return ['class', 'id', 'attribute', 'tag'].includes(part.type) || [':root', ':host'].includes(part.value);
}

/** Browsers look up an element's own names, and those of its ancestors, but not those of its siblings. */
function isCheap({ nodes }): boolean {
  return nodes.some((part, index) => {
    const next = nodes.slice(index).find(({ type }) => type === 'combinator');
    return isKey(part) && !['+', '~'].includes(next?.value);
  });
}

test("no rule has to be tried in full on every element of an app's page", () => {
  const sheets = [...document.querySelectorAll<HTMLStyleElement>('style[data-vite-dev-id]')];
  const selectors = sheets
    .flatMap(({ sheet }) => selectorsIn(sheet.cssRules))
    .flatMap((list) => parser().astSync(list).nodes);
  expect(selectors.length).toBeGreaterThan(1000);
  expect(selectors.filter((selector) => !isCheap(selector)).map(String)).toEqual([]);
});
