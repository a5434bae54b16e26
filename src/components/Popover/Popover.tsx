'use client';

import {
  Popover,
  PopoverAnchor,
  PopoverClose,
  type PopoverContent,
  PopoverDescription,
  PopoverTitle,
  PopoverTrigger,
} from 'radix-ui/popover';
import { useEffect, useMemo, type ComponentProps, type ReactElement, type ReactNode, type Ref } from 'react';
import { panel, popper } from '../../looks/panel/panel.css.ts';
import { floatingCard } from '../../looks/panel/card.css.ts';
import { Floating } from '../../overlay/Floating.tsx';
import {
  extentRules,
  type CardPlacementProps,
  type OpenProps,
  type PortalledProps,
} from '../../overlay/props.ts';
import { useComposedRefs } from '../../primitives/internal.ts';
import { Part } from '../../primitives/Part.tsx';
import type { HeightProps, WidthProps } from '../../props/layout-props.ts';
import { presetRules } from '../../props/preset.ts';
import { createResolver } from '../../props/resolver.ts';
import type { Variant } from '../../props/variants.ts';
import { createFamily, renderButton, useContent, useRoot, useTrigger, useDialog } from '../Dialog/family.tsx';
import { LabelContext, useLabels } from '../Dialog/labels.ts';
import {
  useDescription,
  useTitle,
  type DescriptionProps as DialogDescriptionProps,
  type TitleProps as DialogTitleProps,
} from '../Dialog/text.tsx';
import { popover } from './Popover.css.ts';

export interface TitleProps extends DialogTitleProps {
  /**
   * A step of the type scale.
   * @default '3'
   */
  size?: DialogTitleProps['size'];
}

export interface DescriptionProps extends DialogDescriptionProps {
  /**
   * A step of the type scale.
   * @default '2'
   */
  size?: DialogDescriptionProps['size'];
}

const family = /* @__PURE__ */ createFamily('Popover');
const resolveTitle = createResolver('dz-Popover-Title', presetRules('size', 'mb', 'trim'));
const resolveDescription = createResolver('dz-Popover-Description', presetRules('size'));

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
  return useRoot(family, Popover, props);
}

export interface TriggerProps extends ComponentProps<typeof PopoverTrigger> {}

/** Makes its child open and close the popover. */
export function Trigger(props: TriggerProps): ReactElement {
  return useTrigger(family, PopoverTrigger, props);
}

export interface AnchorProps extends ComponentProps<typeof PopoverAnchor> {}

const resolveAnchor = createResolver('dz-Popover-Anchor');

/** What the popover sits against, in place of the trigger. */
export function Anchor(props: AnchorProps): ReactElement {
  const anchor = useDialog(family, props)?.anchor;
  const { virtualRef } = props;
  const ref = useComposedRefs(props.ref, anchor as Ref<HTMLDivElement>);
  // In an effect of each render, as nothing tells when what a ref holds changes.
  useEffect(() => {
    if (anchor && virtualRef) Object.assign(anchor, { current: virtualRef.current });
  });
  return (
    <Part name="Popover.Anchor" inside="Root" fallback={props.children}>
      <PopoverAnchor {...resolveAnchor(props)} ref={ref} />
    </Part>
  );
}

type PrimitiveContentProps = Omit<
  ComponentProps<typeof PopoverContent>,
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

const resolve = createResolver('dz-Popover-Content', panel, popper, floatingCard, popover, extentRules);

/** The panel, with its portal. Name it with a Title or `aria-label`. */
export function Content({ align = 'start', sideOffset = 8, ...props }: ContentProps): ReactElement | null {
  const state = useContent(family, props);
  const [labels, addLabel] = useLabels(props);
  const ref = useComposedRefs(props.ref, labels.ref);
  const { anchor: given, trigger } = state ?? {};
  const anchor = useMemo(
    () => ({
      get current() {
        return given?.current ?? trigger?.current ?? null;
      },
    }),
    [given, trigger],
  );
  if (!state) return null;
  return (
    <LabelContext value={addLabel}>
      <Floating
        role="dialog"
        id={state.id}
        tabIndex={-1}
        {...resolve(props)}
        {...labels}
        {...{ ref, anchor, align, sideOffset }}
        name="popover"
        layer={{ kind: 'dialog', open: state.open, modal: state.modal, trigger, onDismiss: state.close }}
      />
    </LabelContext>
  );
}

/** The heading, which names the popover to screen readers. */
export function Title(props: TitleProps): ReactElement {
  return useTitle('Popover', PopoverTitle, resolveTitle(props), { size: '3', mb: '1', as: 'h2' });
}

/** Text that screen readers read after the title. */
export function Description(props: DescriptionProps): ReactElement {
  return useDescription('Popover', PopoverDescription, resolveDescription(props), { size: '2' });
}

export interface CloseProps extends ComponentProps<typeof PopoverClose> {}

/** Makes its child close the popover. */
export function Close(props: CloseProps): ReactElement {
  return renderButton('Popover.Close', PopoverClose, props);
}
