import type { InputType } from 'storybook/internal/types';
import type { ComponentApi, Prop } from '../../scripts/api/model.ts';
import { shortType } from '../../scripts/api/short-type.ts';

/** What `api-docs.ts` attached to a public component. */
const apiOf = (component: unknown): ComponentApi | undefined =>
  (component as { __api?: ComponentApi } | undefined)?.__api;

function controlOf({ name, type: { text, values } }: Prop): Pick<InputType, 'control' | 'options'> {
  // `asChild` needs another child than the story has.
  if (name === 'asChild') return { control: false };
  if (values.length > 0)
    return {
      control: { type: 'select' },
      options: text.includes('boolean') ? [true, false, ...values] : values,
    };
  if (text === 'boolean' || text === 'number') return { control: { type: text } };
  return { control: text === 'string' ? { type: 'text' } : false };
}

function argTypeOf(prop: Prop): InputType {
  const { name, type, required, description, group } = prop;
  const summary = shortType(type).replace('AccentColor', () =>
    type.values.map((value) => `'${value}'`).join(' | '),
  );
  return {
    name,
    description: type.responsive ? `${description} _Responsive._` : description,
    type: { name: 'other', value: type.text, required },
    table: {
      category: group,
      type: { summary },
      defaultValue: prop.default ? { summary: prop.default } : undefined,
    },
    ...controlOf(prop),
  };
}

export function extractArgTypes(component: unknown): Record<string, InputType> {
  return Object.fromEntries(apiOf(component)?.props.map((prop) => [prop.name, argTypeOf(prop)]) ?? []);
}
