'use client';

import { use, useMemo, type HTMLInputTypeAttribute, type ReactElement } from 'react';
import { onlyElement } from '../../props/child.ts';
import { element } from '../../props/element.ts';
import { createResolver } from '../../props/resolver.ts';
import { frameWidthRules } from '../../field/frame.ts';
import { useKeptValue } from '../../field/use-kept-value.ts';
import { FieldContext } from '../../field/context.ts';
import { useField } from '../../field/use-field.ts';
import { Root as TextField, type RootProps as TextFieldProps } from '../TextField/TextField.tsx';
import { statusAttributes, useStatus } from './context.ts';

export interface ControlProps extends Omit<TextFieldProps, 'type'> {
  /** Joins the one child element to the field, as it is, in place of a TextField. */
  asChild?: boolean;
  /**
   * The kind of input. One that holds no text, such as `file`, keeps the browser's look.
   * @default 'text'
   */
  type?: HTMLInputTypeAttribute;
}

const resolve = createResolver('dz-Form-Control');
const resolveWidth = createResolver(frameWidthRules);

const NOT_TEXT = /^(checkbox|color|file|hidden|radio|range)$/;

function PlainControl(props: ControlProps): ReactElement {
  const child = (props.asChild && onlyElement<ControlProps>(props.children)?.props) || {};
  const own = { ...props, ...child };
  const sharesName = own.type === 'radio' || (own.type === 'checkbox' && own.value !== undefined);
  const { controlProps, name } = useField({ ...props, id: own.id, name: own.name }, { sharesName });
  const ref = useKeptValue({ ...own, ref: props.ref });
  // The child may be a control that joins fields by itself, and must not count as a second one.
  const field = use(FieldContext);
  const joined = useMemo(() => field && { ...field, join: undefined }, [field]);
  const attributes = { ...resolveWidth(props), ...controlProps, name, ref };
  if (!props.asChild) return element('input', attributes);
  // An input cannot hold the children that an unfit `asChild` leaves it with.
  return <FieldContext value={joined}>{element('span', attributes)}</FieldContext>;
}

/** The field's input: a TextField, or the child under `asChild`. Dozen's other controls join a field without it. */
export function Control({ asChild, ...props }: ControlProps): ReactElement {
  const attributes = { ...statusAttributes(useStatus()), ...resolve(props) };
  if (asChild || NOT_TEXT.test(props.type ?? '')) return <PlainControl {...attributes} asChild={asChild} />;
  return <TextField {...(attributes as TextFieldProps)} />;
}
