'use client';

import type { ComponentType, ReactElement } from 'react';
import type { MarginProps } from '../props/margin.ts';
import type { Resolver } from '../props/resolver.ts';
import { useGroup } from './context.ts';
import { row } from './list.css.ts';
import type { ChoiceItemProps, ChoiceLookProps, GroupItemProps } from './props.ts';

/** The props of a CheckboxGroup's or a RadioGroup's root. The look goes to the controls, and not to their labels. */
export function listProps<Props extends ChoiceLookProps & MarginProps>(
  resolveRoot: Resolver<'size' | keyof MarginProps>,
  { variant, color, highContrast, ...props }: Props,
): Omit<Props, keyof ChoiceLookProps | keyof MarginProps> & { look: ChoiceLookProps } {
  const look = { size: props.size, variant, color, highContrast };
  return { ...(resolveRoot(props) as object as Props), look };
}

interface RowProps extends GroupItemProps {
  control: ComponentType<ChoiceItemProps>;
  /** The public class that tells a group's control from one on its own. */
  controlClass: string;
  resolveItem: Resolver<keyof MarginProps>;
  resolve: (props: ChoiceItemProps & ChoiceLookProps) => ChoiceItemProps;
}

/** A control in the group's look, inside a label if it has children. */
export function Row({
  control: Control,
  controlClass,
  resolveItem,
  resolve,
  children,
  ...props
}: RowProps): ReactElement {
  const { look } = useGroup();
  const own = resolveItem(props);
  if (!children && children !== 0)
    return <Control {...resolve({ ...own, ...look, className: `${controlClass} ${own.className}` })} />;

  const { className, style, ...rest } = own;
  return (
    <label className={`${row} ${className}`} style={style}>
      <Control {...resolve({ ...rest, ...look, className: controlClass })} />
      <span className="dz-Choice-Text">{children}</span>
    </label>
  );
}
