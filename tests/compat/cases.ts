import type { ReactElement } from 'react';
import { definitionsOf, sharedDefinitionsOf, valuesOf } from './definitions.ts';
import { partsOf, type Changes, type Props } from './stage.tsx';

const PAINT = /color|highContrast|radius|panelBackground|hasBackground|appearance/i;
const MARGINS: Props[] = [{ m: '3' }, { mx: '-2', mt: '21px', mb: { initial: '1', md: '5' } }];

/** The ends of a long list stand for it, except for sizes. */
const few = (prop: string, values: unknown[]): unknown[] =>
  prop === 'size' || values.length < 10 ? values : [values[0], values[3], ...values.slice(-2)];

/** The changes to try on a scene: each value of each prop that can move a box, and each size with each variant. `Page` is the Theme around it. */
export function casesOf(name: string, scene: ReactElement, isOverlay: boolean): Changes[] {
  const [family] = name.split(' ');
  const parts = partsOf(scene).filter((part) => part.split('.')[0] === family);
  const cases: Changes[] = [{}, { Page: { scaling: '90%' } }, { Page: { scaling: '110%', radius: 'full' } }];
  const sized = parts.find((part) => definitionsOf(part).size);
  const sizes = sized ? (definitionsOf(sized).size?.values ?? []) : [];

  for (const part of parts) {
    const shared = isOverlay && part !== 'Select.Trigger' ? {} : sharedDefinitionsOf(part, scene);
    const add = (props: Props): number => cases.push({ [part]: props });
    for (const [prop, definition] of Object.entries({ ...(shared.p && shared), ...definitionsOf(part) })) {
      // A scene's second form is there for its sizes.
      if (PAINT.test(prop) || (name !== family && prop !== 'size')) continue;
      const values = few(prop, valuesOf(prop, definition));
      if (prop === 'variant' && isOverlay && part.endsWith('Content')) continue;
      for (const value of values) {
        add({ [prop]: value });
        if (prop !== 'variant' || !sized || value === definition.default) continue;
        for (const size of sizes) {
          const own = { variant: value };
          cases.push(part === sized ? { [part]: { ...own, size } } : { [sized]: { size }, [part]: own });
        }
      }
      if (definition.responsive && (!isOverlay || prop === 'size'))
        add({ [prop]: { initial: values[0], md: values.at(-1), xl: values[0] } });
    }
    if (shared.p && name === family) add({ p: '4', width: '310px', minHeight: '260px' });
    if (!shared.m || name !== family) continue;
    for (const margin of MARGINS) {
      add(margin);
      if (definitionsOf(part).variant?.values?.includes('ghost')) add({ ...margin, variant: 'ghost' });
    }
  }
  return cases;
}

export const describeCase = (changes: Changes): string =>
  Object.entries(changes)
    .map(([part, props]) => `${part} ${JSON.stringify(props).slice(1, -1).replaceAll('"', '')}`)
    .join(', ') || 'as written';
