'use client';

import { useId, useLayoutEffect, type ReactElement } from 'react';
import type { NativeProps } from '../../props/polymorphic.ts';
import { presetRules } from '../../props/preset.ts';
import { createResolver } from '../../props/resolver.ts';
import { Label as BaseLabel, type LabelProps } from '../Label/Label.tsx';
import { Text, type TextOwnProps } from '../Text/Text.tsx';
import { statusAttributes, useOwnScope, useStatus, type Part } from './context.ts';
import { description, label } from './Form.css.ts';

export type { LabelProps };

export interface DescriptionProps extends NativeProps<'p'>, TextOwnProps {
  /**
   * A step of the type scale.
   * @default '1'
   */
  size?: TextOwnProps['size'];
}

const resolveLabel = createResolver('dz-Form-Label', label);
const resolveDescription = createResolver('dz-Form-Description', description, presetRules('size'));

function usePart(kind: Part['kind'], id: string | undefined): void {
  const addPart = useOwnScope()?.addPart;
  useLayoutEffect(() => (id ? addPart?.({ kind, id }) : undefined), [addPart, kind, id]);
}

/** Names the field's control. */
export function Label(props: LabelProps): ReactElement {
  const scope = useOwnScope();
  const { id = scope?.controlId ? `${scope.id}label` : undefined, htmlFor = scope?.controlId } = props;
  usePart('label', id);
  return <BaseLabel {...statusAttributes(useStatus())} {...resolveLabel(props)} id={id} htmlFor={htmlFor} />;
}

/** A hint that is always on show, and is read out with the control. */
export function Description(props: DescriptionProps): ReactElement {
  const ownId = useId();
  const { id = ownId } = props;
  usePart('description', id);
  return <Text size="1" {...resolveDescription(props)} as="p" id={id} />;
}
