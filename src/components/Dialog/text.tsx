import type { ComponentType, ReactElement } from 'react';
import { Heading, type HeadingProps } from '../Heading/Heading.tsx';
import { Text, type TextProps } from '../Text/Text.tsx';
import { Part } from '../../primitives/Part.tsx';
import { scopeOf } from './scope.ts';

export interface TitleProps extends HeadingProps<'h1' | 'h2' | 'h3' | 'h4' | 'h5' | 'h6'> {}
export interface DescriptionProps extends TextProps<'p' | 'div' | 'span'> {}

type TextPart = ComponentType<{ asChild?: boolean; id?: string; children?: ReactElement }>;
type Scoped<Props> = Props & { __scopeAlertDialog?: unknown };

export function renderTitle(owner: string, Title: TextPart, props: Scoped<TitleProps>): ReactElement {
  const { __scopeAlertDialog, id, size = '5', mb = '3', trim = 'start', ...rest } = props;
  const heading = <Heading {...rest} {...{ size, mb, trim }} />;
  return (
    <Part name={`${owner}.Title`} inside="Root" fallback={heading}>
      <Title {...scopeOf(props)} {...(id && { id })} asChild>
        {heading}
      </Title>
    </Part>
  );
}

export function renderDescription(
  owner: string,
  Description: TextPart,
  props: Scoped<DescriptionProps>,
): ReactElement {
  const { __scopeAlertDialog, id, as = 'p', size = '3', ...rest } = props;
  const text = <Text {...rest} {...{ as, size }} />;
  return (
    <Part name={`${owner}.Description`} inside="Root" fallback={text}>
      <Description {...scopeOf(props)} {...(id && { id })} asChild>
        {text}
      </Description>
    </Part>
  );
}
