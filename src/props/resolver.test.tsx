import fc from 'fast-check';
import { expect, test } from 'vitest';
import { text } from '../components/Text/Text.css.ts';
import { layoutRules } from './layout.ts';
import { marginRules } from './margin.ts';
import { createResolver } from './resolver.ts';
import { colorRule } from './scope.ts';

const create = () => createResolver('dz-Text', text, colorRule, layoutRules, marginRules);
const space = fc.constantFrom('1', '2', '3px', '-1', undefined, { initial: '1', md: '2' });
const props = fc.record(
  {
    m: space,
    mt: space,
    size: fc.constantFrom('1', '2', 2, { sm: '3' }),
    color: fc.constantFrom('red', 'blue'),
    id: fc.constantFrom('1', '2'),
    className: fc.constant('own'),
  },
  { requiredKeys: [] },
);

test('what an element gets does not depend on the elements before it', () => {
  fc.assert(
    fc.property(fc.array(props), (elements) => {
      const resolve = create();
      for (const each of [...elements, ...elements]) expect(resolve(each)).toEqual(create()(each));
    }),
    { seed: 1 },
  );
});
