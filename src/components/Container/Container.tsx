import type { ElementType, ReactElement, ReactNode } from 'react';
import { element, type AsChildProps } from '../../props/element.ts';
import type { LayoutProps } from '../../props/layout-props.ts';
import { heightRules, layoutRules, widthRules } from '../../props/layout.ts';
import { marginRules, type MarginProps } from '../../props/margin.ts';
import { asRule, type PolymorphicProps } from '../../props/polymorphic.ts';
import { createResolver } from '../../props/resolver.ts';
import type { Variant } from '../../props/variants.ts';
import { wrapChildren } from '../../props/wrap-children.ts';
import { container, content } from './Container.css.ts';

interface ContainerOwnProps extends AsChildProps, MarginProps, LayoutProps {
  /**
   * The greatest width of the content.
   * @default '4'
   */
  size?: Variant<typeof container, 'size'>;
  /** Hides the container, or shows it again at a wider breakpoint. */
  display?: Variant<typeof container, 'display'>;
  /** Where the content sits when there is room to spare. `left` is the side where text starts. */
  align?: Variant<typeof container, 'align'>;
  children?: ReactNode;
}

export type ContainerProps<Type extends ElementType = ElementType> = PolymorphicProps<
  Type,
  ContainerOwnProps
>;

const resolve = createResolver('dz-Container', container, asRule, layoutRules, marginRules);
const resolveContent = createResolver('dz-Container-Inner', content, widthRules, heightRules);

/** Centres its content and limits its width. The width and height props apply to that content. */
export function Container<Type extends ElementType = 'div'>(props: ContainerProps<Type>): ReactElement {
  const { width, minWidth, maxWidth, height, minHeight, maxHeight, ...outer }: ContainerOwnProps = props;
  const inner = resolveContent({ width, minWidth, maxWidth, height, minHeight, maxHeight });
  const children = wrapChildren(outer.asChild, outer.children, (own) => <div {...inner}>{own}</div>);
  return element(props.as || 'div', resolve({ ...outer, children }));
}
