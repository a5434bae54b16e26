import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { cached } from './cache.ts';
import { closeCss } from './close.ts';
import { minifyStyles } from './minify.ts';

function parse(css) {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(css);
  return [...sheet.cssRules].map((rule) => rule.cssText);
}

test.each([
  [
    'a > b ,\n c {\n color : red ; /* note */\n margin: 0  auto !important;\n}\n',
    'a>b,c{color:red;margin:0 auto!important}',
  ],
  ['a :hover { content: "a  ;  } /* b */" }', 'a :hover{content:"a  ;  } /* b */"}'],
  ['a { b :hover { top: 0 } }', 'a{b :hover{top:0}}'],
  ['a { width: calc( 1px  +  2px ) }', 'a{width:calc(1px + 2px)}'],
  ['a { background: url( data:a;b,/*c*/ ) }', 'a{background:url( data:a;b,/*c*/ )}'],
  ['/*! Licence  text */\n a { top: 0 }', '/*! Licence  text */a{top:0}'],
  ['a { --on: ; --list: a ,  b ; }', 'a{--on: ;--list:a ,  b}'],
  ['.\\31  b { margin: 1px/* */2px }', '.\\31  b{margin:1px/**/2px}'],
  ['@media screen and (width > 1px) { a { top: 0 } }', '@media screen and (width > 1px){a{top:0}}'],
  ['a { content: "open\n; top: 0 }', 'a { content: "open\n; top: 0 }'],
])('minifies %j', (css, expected) => {
  expect(minifyStyles(css)).toBe(expected);
});

test('copes with a data URL of megabytes', () => {
  const url = `url("data:image/png;base64,${'ab+/'.repeat(500_000)}")`;
  expect(minifyStyles(`a { background: ${url} }`) === `a{background:${url}}`).toBe(true);
});

const gap = fc.constantFrom('', '', ' ', '  ', '\n\t', '\r\n', '/**/', ' /* ; } " */ ', '/*! kept */');
/** Fills each "·" of one of the templates with white space or a comment. */
const spaced = (...templates) =>
  fc
    .tuple(fc.constantFrom(...templates), fc.array(gap, { minLength: 12, maxLength: 12 }))
    .map(([template, gaps]) => {
      let index = 0;
      return template.replace(/·/g, () => gaps[index++ % gaps.length]);
    });
const joined = (part, separator = '') =>
  fc.array(part, { maxLength: 4 }).map((parts) => parts.join(separator));

const selector = spaced(
  '·a·:hover·',
  '·a·>·b·,·c·~·d·+·e·',
  '·.a·.b·',
  '·:is(·a·,·b·)·c·',
  '·li:nth-child(·2n·+·1· of·.a·)·',
  '·[·a·=·"b , c"· i·]·',
  '·.\\31·b·',
  '·.a\\ ·b·',
  '·.a\\,·.b\\{·',
  '·.a--·>·b·',
  '·&·:focus·',
  '·.é\u00a0·b·',
);
const declaration = spaced(
  '·color·:·rgb(·1·,·2·,·3·)·',
  '·margin·:·1px·-2px·!·important·',
  '·width·:·calc(·1px·+·(·2%·*·3·)·-·4em·)·',
  '·content·:·"a ;  } \\" /* b */"·\'c\\\n d\'·',
  '·background·:·url(·a;b,c·)·',
  '·background·:·URL(·"a ) b"·)·',
  '·background·:·\\75rl(a/*b*/,c)·',
  '·--a·:·',
  '·--a·:·{·b·:·c·;·}·d·',
  '·--a·:·1·,·2·',
  '·font·:·1em·/·2·a·b·,·c·',
  '·grid-template-columns·:·[·a·b·]·1fr·',
  '·',
);
const { sheet } = fc.letrec<Record<'body' | 'rule' | 'atRule' | 'sheet', string>>((tie) => ({
  body: joined(fc.oneof({ maxDepth: 2 }, declaration, declaration, tie('rule')), ';'),
  rule: fc.tuple(selector, tie('body')).map(([prelude, body]) => `${prelude}{${body}}`),
  atRule: fc
    .tuple(
      spaced(
        '·@media·screen·and·(·width·>=·1px·)·,·print·',
        '·@layer·a·.b·',
        '·@container·style(·--a·:·b·,·c·)·',
      ),
      joined(tie('rule')),
    )
    .map(([prelude, body]) => `${prelude}{${body}}`),
  sheet: joined(fc.oneof(tie('rule'), tie('atRule'), spaced('·@layer·a·,·b·;·'))),
}));
const damaged = fc
  .tuple(sheet, fc.nat(), fc.constantFrom('', ...'{}();:"\'\\\n'.split(''), '/*', 'url('))
  .map(
    ([css, at, text]) => css.slice(0, at % (css.length + 1)) + text + css.slice((at % (css.length + 1)) + 1),
  );

test('the browser reads minified CSS as it reads the original', () => {
  fc.assert(
    fc.property(fc.oneof(sheet, damaged), (css) => {
      const small = minifyStyles(css);
      expect(parse(small)).toEqual(parse(css));
      expect(small.length).toBeLessThanOrEqual(css.length);
    }),
    { seed: 1, numRuns: 3000 },
  );
});

// Damage can open a plain comment around one of these, so only whole sheets are tried.
test('every /*! comment is kept', () => {
  const count = (css) => css.split('/*! kept */').length;
  fc.assert(
    fc.property(sheet, (css) => count(minifyStyles(css)) === count(css)),
    { seed: 1, numRuns: 500 },
  );
});

test('a rule after closed CSS always stands on its own', () => {
  fc.assert(
    fc.property(damaged, fc.nat(), (css, at) => {
      const closed = closeCss(css.slice(0, at % (css.length + 1)));
      expect(parse(`${closed}/**/z{top:0}`).at(-1)).toBe('z { top: 0px; }');
    }),
    { seed: 1, numRuns: 2000 },
  );
});

test('the cache forgets what was used longest ago', () => {
  const compute = vi.fn((text) => text);
  const get = cached(compute, 8);
  for (const text of ['aa', 'bb', 'aa', 'cc', 'too long', 'aa', 'bb']) get(text);
  expect(compute.mock.calls.flat()).toEqual(['aa', 'bb', 'cc', 'too long', 'bb']);
});
