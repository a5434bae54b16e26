'use client';

import * as Primitive from 'radix-ui/popover';
import { useRef, type ComponentProps, type ReactElement, type ReactNode } from 'react';
import type { HeightProps, WidthProps } from '../../props/layout-props.ts';
import { createResolver } from '../../props/resolver.ts';
import type { Variant } from '../../props/variants.ts';
import {
  renderDescription,
  renderTitle,
  type DescriptionProps,
  type TitleProps,
} from '../private/dialog/text.tsx';
import { floatingCard } from '../private/overlay/card.css.ts';
import { returnFocus } from '../private/overlay/focus-return.ts';
import { panel, popper } from '../private/overlay/panel.css.ts';
import {
  extentRules,
  isOneElement,
  withMotion,
  type CardPlacementProps,
  type OpenProps,
  type PortalledProps,
} from '../private/overlay/props.ts';
import { ThemeScope } from '../private/overlay/ThemeScope.tsx';
import { popover } from './Popover.css.ts';

export type { DescriptionProps, TitleProps };

export interface RootProps extends OpenProps {
  children?: ReactNode;
  /**
   * Blocks clicks, scrolling and screen readers on the rest of the page while open.
   * @default false
   */
  modal?: boolean;
}

/** A panel of free content, such as a small form, that opens beside a button. */
export function Root(props: RootProps): ReactElement {
  return <Primitive.Root {...props} />;
}

export interface TriggerProps extends ComponentProps<typeof Primitive.Trigger> {}

/** Makes its child open and close the popover. */
export function Trigger(props: TriggerProps): ReactElement {
  return <Primitive.Trigger {...props} asChild={isOneElement(props.children)} />;
}

export interface AnchorProps extends ComponentProps<typeof Primitive.Anchor> {}

/** What the popover sits against, in place of the trigger. */
export function Anchor(props: AnchorProps): ReactElement {
  return <Primitive.Anchor {...props} />;
}

type PrimitiveContentProps = Omit<
  ComponentProps<typeof Primitive.Content>,
  'forceMount' | keyof CardPlacementProps
>;

export interface ContentProps
  extends PrimitiveContentProps, CardPlacementProps, PortalledProps, WidthProps, HeightProps {
  /**
   * The padding and corner radius.
   * @default '2'
   */
  size?: Variant<typeof floatingCard, 'size'>;
  /**
   * The greatest width.
   * @default '480px'
   */
  maxWidth?: WidthProps['maxWidth'];
}

const resolve = createResolver(panel, popper, floatingCard, popover, extentRules);

/** The panel, with its portal. Name it with a Title or `aria-label`. */
export function Content({
  container,
  forceMount,
  align = 'start',
  sideOffset = 8,
  collisionPadding = 10,
  ...props
}: ContentProps): ReactElement {
  const resolved = resolve(props);
  const wentOutside = useRef(false);
  return (
    <Primitive.Portal container={container} forceMount={forceMount || undefined}>
      <ThemeScope>
        <Primitive.Content
          {...resolved}
          {...{ align, sideOffset, collisionPadding }}
          className={withMotion(resolved.className, forceMount)}
          onInteractOutside={(event) => {
            props.onInteractOutside?.(event);
            wentOutside.current = !event.defaultPrevented;
          }}
          onCloseAutoFocus={(event) => {
            props.onCloseAutoFocus?.(event);
            // After a click elsewhere the primitive decides, by whether the popover is modal.
            if (!wentOutside.current) returnFocus(event);
            wentOutside.current = false;
          }}
        />
      </ThemeScope>
    </Primitive.Portal>
  );
}

/** The heading, which names the popover to screen readers. */
export function Title({ size = '3', mb = '1', as = 'h2', ...props }: TitleProps): ReactElement {
  return renderTitle(Primitive.Title, { ...props, size, mb, as });
}

/** Text that screen readers read after the title. */
export function Description({ size = '2', ...props }: DescriptionProps): ReactElement {
  return renderDescription(Primitive.Description, { ...props, size });
}

export interface CloseProps extends ComponentProps<typeof Primitive.Close> {}

/** Makes its child close the popover. */
export function Close(props: CloseProps): ReactElement {
  return <Primitive.Close {...props} asChild={isOneElement(props.children)} />;
}
