import * as published from '@radix-ui/themes/props';
import type { ReactElement } from 'react';
import { radix } from './libraries.ts';
import { openStage, translate, type Props } from './stage.tsx';

export interface Definition {
  type: string;
  values?: readonly string[];
  default?: unknown;
  responsive?: boolean;
}

export type Definitions = Record<string, Definition>;

const tables = published as unknown as Record<string, Definitions | undefined>;

/** The name under which Radix Themes publishes a part's definitions. */
export function tableName(part: string): string {
  const name = part.replace(/\.(\w+Header)?/, '');
  return `${name.charAt(0).toLowerCase()}${name.slice(1)}PropDefs`;
}

export const definitionsOf = (part: string): Definitions => tables[tableName(part)] ?? {};

/** The margin and layout props that a part takes. They are not among its definitions, so this asks the component. */
export function sharedDefinitionsOf(part: string, scene: ReactElement): Definitions {
  const stage = openStage(radix);
  stage.show(translate(scene, radix, { [part]: { m: '9', position: 'sticky' } }));
  const shared = {
    ...(document.querySelector('.rt-r-m-9') && published.marginPropDefs),
    ...(document.querySelector('.rt-r-position-sticky') && published.layoutPropDefs),
  };
  stage.close();
  return shared;
}

/** A sample for each prop that takes free text, where a length will not do. */
const SAMPLES: Props = {
  areas: '"a b" "c d"',
  columns: '1fr 2fr',
  rows: '40px 1fr',
  duration: '2s',
  shortcut: 'F4',
  placeholder: 'Choose',
  flexGrow: '2',
  flexShrink: '2',
  gridArea: '2 / 2',
  gridColumn: '1 / 3',
  gridColumnStart: '2',
  gridColumnEnd: '3',
  gridRow: '1 / 3',
  gridRowStart: '2',
  gridRowEnd: '3',
  minWidth: '520px',
  maxWidth: '230px',
  width: '310px',
  height: '210px',
  minHeight: '260px',
};

/** Every listed value of a prop, and a sample if it takes any text. `asChild` needs other children, so it has none. */
export function valuesOf(prop: string, { type, values = [] }: Definition): unknown[] {
  if (prop === 'asChild') return [];
  if (type === 'boolean') return [true, false];
  return type.includes('string') ? [...values, SAMPLES[prop] ?? '21px'] : [...values];
}
