'use client';

import { createContext, use, useCallback, useId, useMemo, useState, type ReactElement } from 'react';
import { DisabledContext } from '../../field/context.ts';
import { joinIds } from '../../field/use-field.ts';
import { useComposedRefs } from '../../primitives/internal.ts';
import { element, type AsChildProps } from '../../props/element.ts';
import type { GapProps, LayoutProps } from '../../props/layout-props.ts';
import { gapRules, layoutRules } from '../../props/layout.ts';
import { marginRules, type MarginProps } from '../../props/margin.ts';
import type { NativeProps } from '../../props/polymorphic.ts';
import { presetRules } from '../../props/preset.ts';
import { createResolver } from '../../props/resolver.ts';
import { warn } from '../../warn.ts';
import { Description as FormDescription, type DescriptionProps } from '../Form/captions.tsx';
import {
  createSpareModel,
  FormContext,
  ScopeContext,
  statusAttributes,
  useFieldState,
  type FieldScope,
  type Part,
} from '../Form/context.ts';
import { root } from '../Form/Form.css.ts';
import { Message as FormMessage, type MessageProps } from '../Form/Message.tsx';
import { useAttach } from '../Form/use-attach.ts';
import { useRegistry } from '../Form/use-registry.ts';
import type { FormModel } from '../Form/validation/events.ts';
import { keyOf } from '../Form/validation/names.ts';
import { Text, type TextOwnProps } from '../Text/Text.tsx';
import { fieldset, legend } from './Fieldset.css.ts';

export type { DescriptionProps, MessageProps };

export interface RootProps
  extends NativeProps<'fieldset'>, AsChildProps, Pick<GapProps, 'gap'>, LayoutProps, MarginProps {
  /** In a Form, the name whose schema and server errors the Message shows, such as `address`. */
  name?: string;
  /** Disables every control inside, and leaves their values out of the form. */
  disabled?: boolean;
}

export interface LegendProps extends NativeProps<'legend'>, TextOwnProps {
  /**
   * A step of the type scale.
   * @default '3'
   */
  size?: TextOwnProps['size'];
  /**
   * The font weight.
   * @default 'bold'
   */
  weight?: TextOwnProps['weight'];
}

const resolveRoot = createResolver('dz-Fieldset', root, fieldset, gapRules, layoutRules, marginRules);
const resolveLegend = createResolver('dz-Fieldset-Legend', legend, presetRules('size', 'weight'));
const resolveDescription = createResolver('dz-Fieldset-Description');
const resolveMessage = createResolver('dz-Fieldset-Message');

/** What ties a Message to its group where there is no Form. */
const SpareContext = createContext<FormModel | null>(null);

const NO_OPTIONS = { current: {} };

/** Groups fields under one legend, in a Form or outside one. */
export function Root({ name, ref, ...props }: RootProps): ReactElement {
  const form = use(FormContext);
  const [spare] = useState(createSpareModel);
  const { store } = form ?? spare;
  const id = useId();
  // Inside a Form.Field, or as its child under `asChild`, a group with no name speaks for that Field.
  const outer = use(ScopeContext);
  const field = name || outer?.isGroup ? null : outer;
  const isOwn = !field;
  const key = field?.key ?? (name ? keyOf(name) : id);
  const state = useFieldState(store, key);

  const attach = useAttach(
    useCallback(
      (node: HTMLElement) => {
        if (process.env.NODE_ENV !== 'production' && node.localName !== 'fieldset')
          warn('The child of Fieldset.Root is not a <fieldset>, so it is no group. Give it one.');
        return isOwn ? store.addField(key, { element: node, options: NO_OPTIONS, isGroup: true }) : undefined;
      },
      [store, key, isOwn],
    ),
  );

  const [parts, addPart] = useRegistry<Part>();
  const scope = useMemo<FieldScope>(
    () => field ?? { id, key, serverInvalid: false, isGroup: true, addPart },
    [id, key, field, addPart],
  );
  const descriptions = parts.filter(({ kind }) => kind === 'description').map((part) => part.id);
  const attributes = {
    ...statusAttributes(state.status),
    ...resolveRoot(props),
    name,
    'aria-describedby': field
      ? props['aria-describedby']
      : joinIds(props['aria-describedby'], state.describedBy, ...descriptions),
    ref: useComposedRefs(ref, attach),
  };

  return (
    <SpareContext value={spare}>
      <ScopeContext value={scope}>
        <DisabledContext value={use(DisabledContext) || Boolean(props.disabled)}>
          {element('fieldset', attributes)}
        </DisabledContext>
      </ScopeContext>
    </SpareContext>
  );
}

/** Names the group. It goes first. */
export function Legend(props: LegendProps): ReactElement {
  return <Text size="3" weight="bold" {...resolveLegend(props)} as="legend" />;
}

/** A hint that is always on show, and is read out with the group. */
export function Description(props: DescriptionProps): ReactElement {
  return <FormDescription {...resolveDescription(props)} />;
}

/** An error of the group as a whole: its children, what its rule finds, or the Form's errors for the Root's name. */
export function Message(props: MessageProps): ReactElement {
  const model = use(FormContext) ?? use(SpareContext);
  return (
    <FormContext value={model}>
      <FormMessage {...resolveMessage(props)} />
    </FormContext>
  );
}
