import type { InputType } from 'storybook/internal/types';
import type { ComponentApi, Prop } from '../../scripts/api/model.ts';

/** What `api-docs.ts` attached to a public component. */
export const apiOf = (component: unknown): ComponentApi | undefined =>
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
  const summary = type.text
    .replace('AccentColor', () => type.values.map((value) => `'${value}'`).join(' | '))
    // The space steps would fill two lines of every margin and padding prop.
    .replace(/'0' \| '1' \| '2' .*?'9'/, "'0' to '9'")
    .replace(/'-1' .*?'-9'/, "'-1' to '-9'");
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

export function extractComponentDescription(component: unknown): string | undefined {
  return apiOf(component)?.description;
}
