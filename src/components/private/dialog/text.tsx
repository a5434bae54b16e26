import type { ComponentType, ReactElement } from 'react';
import { Heading, type HeadingProps } from '../../Heading/Heading.tsx';
import { Text, type TextProps } from '../../Text/Text.tsx';
import { scopeOf } from './scope.ts';

export interface TitleProps extends HeadingProps<'h1' | 'h2' | 'h3' | 'h4' | 'h5' | 'h6'> {}
export interface DescriptionProps extends TextProps<'p' | 'div' | 'span'> {}

type TextPart = ComponentType<{ asChild?: boolean; id?: string; children?: ReactElement }>;
type Scoped<Props> = Props & { __scopeAlertDialog?: unknown };

export function renderTitle(Title: TextPart, props: Scoped<TitleProps>): ReactElement {
  const { __scopeAlertDialog, id, size = '5', mb = '3', trim = 'start', ...rest } = props;
  return (
    <Title {...scopeOf(props)} {...(id && { id })} asChild>
      <Heading {...rest} {...{ size, mb, trim }} />
    </Title>
  );
}

export function renderDescription(Description: TextPart, props: Scoped<DescriptionProps>): ReactElement {
  const { __scopeAlertDialog, id, as = 'p', size = '3', ...rest } = props;
  return (
    <Description {...scopeOf(props)} {...(id && { id })} asChild>
      <Text {...rest} {...{ as, size }} />
    </Description>
  );
}
