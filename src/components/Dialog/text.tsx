'use client';

import { use, useId, useLayoutEffect, type ComponentType, type ReactElement } from 'react';
import { Part } from '../../primitives/Part.tsx';
import { scopeOf, withoutScope } from '../../primitives/scope.ts';
import { Heading, type HeadingProps } from '../Heading/Heading.tsx';
import { Text, type TextProps } from '../Text/Text.tsx';
import { LabelContext, type LabelKind } from './labels.ts';

export interface TitleProps extends HeadingProps<'h1' | 'h2' | 'h3' | 'h4' | 'h5' | 'h6'> {
  /**
   * A step of the type scale.
   * @default '5'
   */
  size?: HeadingProps['size'];
}

export interface DescriptionProps extends TextProps<'p' | 'div' | 'span'> {
  /**
   * A step of the type scale.
   * @default '3'
   */
  size?: TextProps['size'];
}

type TextPart = ComponentType<{ asChild?: boolean; id?: string; children?: ReactElement }>;

function useLabel(
  name: string,
  kind: LabelKind,
  Primitive: TextPart,
  props: { id?: string },
  text: ReactElement,
): ReactElement {
  const add = use(LabelContext);
  const usualId = useId();
  // Inside a bare primitive's Content, that supplies the id.
  const id = props.id || (add && usualId);
  useLayoutEffect(() => (id ? add?.(kind, id) : undefined), [add, kind, id]);
  return (
    <Part name={name} inside="Root" fallback={text}>
      <Primitive {...scopeOf(props)} {...(id && { id })} asChild>
        {text}
      </Primitive>
    </Part>
  );
}

/** `preset` holds the defaults in which one component's Title differs from the others'. */
export function useTitle(
  owner: string,
  Primitive: TextPart,
  props: TitleProps,
  preset?: TitleProps,
): ReactElement {
  const heading = <Heading size="5" mb="3" trim="start" {...preset} {...withoutScope(props)} />;
  return useLabel(`${owner}.Title`, 'title', Primitive, props, heading);
}

export function useDescription(
  owner: string,
  Primitive: TextPart,
  props: DescriptionProps,
  preset?: DescriptionProps,
): ReactElement {
  const text = <Text size="3" {...preset} {...withoutScope(props)} as={props.as ?? 'p'} />;
  return useLabel(`${owner}.Description`, 'description', Primitive, props, text);
}
