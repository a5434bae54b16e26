'use client';

import { Collapsible, CollapsibleContent, CollapsibleTrigger } from 'radix-ui/collapsible';
import { type ReactElement } from 'react';
import { createSectionContext, Section } from '../../disclosure/Section.tsx';
import type { KeepMountedProps } from '../../disclosure/use-kept.ts';
import { useControllableState } from '../../primitives/internal.ts';
import { onlyElement } from '../../props/child.ts';
import type { AsChildProps } from '../../props/element.ts';
import { marginRules, type MarginProps } from '../../props/margin.ts';
import type { NativeProps } from '../../props/polymorphic.ts';
import { createResolver } from '../../props/resolver.ts';
import { Button } from '../Button/Button.tsx';
import { Part } from '../../primitives/Part.tsx';
import { reveal } from './Collapsible.css.ts';

export interface RootProps extends NativeProps<'div'>, AsChildProps, MarginProps {
  /** Whether the content shows, when you control it. */
  open?: boolean;
  /**
   * Whether the content shows at first.
   * @default false
   */
  defaultOpen?: boolean;
  /** Called when the trigger opens or closes the content. */
  onOpenChange?: (open: boolean) => void;
  /**
   * Keeps the content as it is.
   * @default false
   */
  disabled?: boolean;
}

export interface TriggerProps extends NativeProps<'button'> {}

export interface ContentProps extends NativeProps<'div'>, AsChildProps, KeepMountedProps, MarginProps {
  /** Renders and shows the content while closed, leaving you to hide it. */
  forceMount?: true;
}

const State = createSectionContext();

const resolveRoot = createResolver('dz-Collapsible', marginRules);
const resolveContent = createResolver('dz-Collapsible-Content', reveal, marginRules);

/** Content that a button shows and hides. */
export function Root({ open, defaultOpen = false, onOpenChange, ...props }: RootProps): ReactElement {
  const [isOpen, setOpen] = useControllableState({
    prop: open,
    defaultProp: defaultOpen,
    onChange: onOpenChange,
    caller: 'Collapsible',
  });
  return (
    <Part name="Collapsible.Root">
      <State value={{ isOpen, open: () => setOpen(true) }}>
        <Collapsible {...resolveRoot(props)} open={isOpen} onOpenChange={setOpen} />
      </State>
    </Part>
  );
}

/** Makes the button inside it open and close the content. Given text, it supplies a soft Button. */
export function Trigger({ children, ...props }: TriggerProps): ReactElement {
  return (
    <Part name="Collapsible.Trigger" inside="Root" fallback={children}>
      <CollapsibleTrigger {...props} asChild>
        {onlyElement(children) ?? <Button variant="soft">{children}</Button>}
      </CollapsibleTrigger>
    </Part>
  );
}

/** What is shown and hidden. */
export function Content(props: ContentProps): ReactElement {
  return (
    <Part name="Collapsible.Content" inside="Root" fallback={props.children}>
      <Section {...resolveContent(props)} as={CollapsibleContent} state={State} />
    </Part>
  );
}
