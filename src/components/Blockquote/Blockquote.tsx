import type { ReactElement } from 'react';
import type { NativeProps } from '../../props/polymorphic.ts';
import { createResolver } from '../../props/resolver.ts';
import { Text, type TextOwnProps } from '../Text/Text.tsx';
import { blockquote } from './Blockquote.css.ts';

export interface BlockquoteProps extends NativeProps<'blockquote'>, Omit<TextOwnProps, 'align' | 'trim'> {}

const resolve = createResolver('dz-Blockquote', blockquote);

/** A longer quotation, set apart by a coloured rule. */
export function Blockquote(props: BlockquoteProps): ReactElement {
  return <Text as="blockquote" {...resolve(props)} />;
}
