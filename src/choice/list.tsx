'use client';

import type { ComponentType, ReactElement } from 'react';
import { marginRules, type MarginProps } from '../props/margin.ts';
import { createResolver } from '../props/resolver.ts';
import { useGroup } from './context.ts';
import { list, row } from './list.css.ts';
import type { ChoiceItemProps, ChoiceLookProps, GroupItemProps } from './props.ts';

const resolveRoot = /* @__PURE__ */ createResolver(list, marginRules);
const resolveMargin = /* @__PURE__ */ createResolver(marginRules);

/** The props of a CheckboxGroup's or a RadioGroup's root. The look goes to the controls, and not to their labels. */
export function listProps<Props extends ChoiceLookProps & MarginProps>({
  variant,
  color,
  highContrast,
  ...props
}: Props): Omit<Props, keyof ChoiceLookProps | keyof MarginProps> & { look: ChoiceLookProps } {
  const look = { size: props.size, variant, color, highContrast };
  return { ...(resolveRoot(props) as object as Props), look };
}

interface RowProps extends GroupItemProps {
  control: ComponentType<ChoiceItemProps>;
  resolve: (props: ChoiceItemProps & ChoiceLookProps) => ChoiceItemProps;
}

/** A control in the group's look, inside a label if it has children. */
export function Row({ control: Control, resolve, children, ...props }: RowProps): ReactElement {
  const { look } = useGroup();
  const own = resolveMargin(props);
  if (!children && children !== 0) return <Control {...resolve({ ...own, ...look })} />;

  const { className, style, ...rest } = own;
  return (
    <label className={className ? `${row} ${className}` : row} style={style}>
      <Control {...resolve({ ...rest, ...look })} />
      <span>{children}</span>
    </label>
  );
}
