'use client';

import {
  Accordion,
  AccordionContent,
  AccordionHeader,
  AccordionItem,
  AccordionTrigger,
} from 'radix-ui/accordion';
import { createContext, use, type ComponentProps, type ReactElement } from 'react';
import { holdInPlace } from '../../disclosure/scroll.ts';
import { createSectionContext, Section, type SectionState } from '../../disclosure/Section.tsx';
import type { KeepMountedProps } from '../../disclosure/use-kept.ts';
import { composeEventHandlers, useControllableState } from '../../primitives/internal.ts';
import { marginRules, type MarginProps } from '../../props/margin.ts';
import type { NativeProps } from '../../props/polymorphic.ts';
import { createResolver } from '../../props/resolver.ts';
import {
  colorRule,
  highContrastRule,
  radiusRule,
  type ColorProps,
  type HighContrastProps,
  type RadiusProps,
} from '../../props/scope.ts';
import type { Variant } from '../../props/variants.ts';
import { wrapText } from '../../props/wrap-text.tsx';
import { reveal } from '../Collapsible/Collapsible.css.ts';
import { ChevronDownIcon } from '../../looks/icons/Icons.tsx';
import { Part } from '../../primitives/Part.tsx';
import { accordion, chevron, content, heading, item, trigger } from './Accordion.css.ts';

interface BaseProps
  extends
    NativeProps<'div', 'dir' | 'defaultValue'>,
    ColorProps,
    HighContrastProps,
    RadiusProps,
    MarginProps {
  /**
   * The padding and text size.
   * @default '2'
   */
  size?: Variant<typeof accordion, 'size'>;
  /**
   * Sets the items on a panel, on a tint of the accent, or straight on the page.
   * @default 'surface'
   */
  variant?: Variant<typeof accordion, 'variant', 'Accordion'>;
  /**
   * Keeps every item as it is.
   * @default false
   */
  disabled?: boolean;
}

interface SingleProps extends BaseProps {
  /**
   * Whether one item can be open at a time, or several.
   * @default 'single'
   */
  type?: 'single';
  /** The open item when you control it: a list under `type="multiple"`. */
  value?: string;
  /** The item that is open at first: a list under `type="multiple"`. */
  defaultValue?: string;
  /** Called with what is now open. */
  onValueChange?: (value: string) => void;
  /**
   * Lets the one open item be closed.
   * @default true
   */
  collapsible?: boolean;
}

interface MultipleProps extends BaseProps {
  type: 'multiple';
  value?: string[];
  defaultValue?: string[];
  onValueChange?: (value: string[]) => void;
  collapsible?: never;
}

export type RootProps = SingleProps | MultipleProps;

export interface ItemProps extends NativeProps<'div'> {
  /** Identifies the item in the root's `value`. */
  value: string;
  /**
   * Keeps this item as it is.
   * @default false
   */
  disabled?: boolean;
}

export interface TriggerProps extends NativeProps<'button'> {
  /**
   * The heading around the button, to fit the outline of the page.
   * @default 'h3'
   */
  headingAs?: 'h1' | 'h2' | 'h3' | 'h4' | 'h5' | 'h6';
}

export interface ContentProps extends NativeProps<'div'>, KeepMountedProps {
  /** Renders and shows the content while closed, leaving you to hide it. */
  forceMount?: true;
}

type Value = string | string[];

const StateOf = createContext<((item: string) => SectionState) | undefined>(undefined);
const ItemState = createSectionContext();

const resolveRoot = createResolver(
  'dz-Accordion',
  accordion,
  colorRule,
  highContrastRule,
  radiusRule,
  marginRules,
);
const resolveItem = createResolver('dz-Accordion-Item', item);
const resolveTrigger = createResolver('dz-Accordion-Trigger', trigger);
const resolveContent = createResolver('dz-Accordion-Content', reveal, content);

/** A stack of headings that each show and hide a section. */
export function Root({
  type,
  collapsible = true,
  value,
  defaultValue,
  onValueChange,
  ...props
}: RootProps): ReactElement {
  const [state, setState] = useControllableState<Value>({
    prop: value,
    defaultProp: defaultValue ?? (type === 'multiple' ? [] : ''),
    onChange: onValueChange as ((value: Value) => void) | undefined,
    caller: 'Accordion',
  });
  const items = [state].flat().filter(Boolean);
  const stateOf = (name: string): SectionState => ({
    isOpen: items.includes(name),
    open: () => setState(type === 'multiple' ? [...items, name] : name),
  });
  const mode =
    type === 'multiple' ? { type, value: items } : { type: 'single', collapsible, value: items[0] ?? '' };
  return (
    <Part name="Accordion.Root">
      <StateOf value={stateOf}>
        <Accordion
          {...({ ...resolveRoot(props), ...mode, onValueChange: setState } as ComponentProps<
            typeof Accordion
          >)}
        />
      </StateOf>
    </Part>
  );
}

/** One heading and its section. */
export function Item(props: ItemProps): ReactElement {
  return (
    <Part name="Accordion.Item" inside="Root" fallback={props.children}>
      <ItemState value={use(StateOf)?.(props.value)}>
        <AccordionItem {...resolveItem(props)} />
      </ItemState>
    </Part>
  );
}

/** The heading, whose button opens and closes the section. */
export function Trigger({ headingAs: Heading = 'h3', children, ...props }: TriggerProps): ReactElement {
  return (
    <Part name="Accordion.Trigger" inside="Root Item" fallback={children}>
      <AccordionHeader asChild>
        <Heading className={`dz-Accordion-Heading ${heading}`}>
          <AccordionTrigger
            {...resolveTrigger(props)}
            onClick={composeEventHandlers(props.onClick, (event) => holdInPlace(event.currentTarget))}
          >
            {wrapText(children)}
            <ChevronDownIcon className={`dz-Accordion-Icon ${chevron}`} />
          </AccordionTrigger>
        </Heading>
      </AccordionHeader>
    </Part>
  );
}

/** The section. */
export function Content(props: ContentProps): ReactElement {
  return (
    <Part name="Accordion.Content" inside="Root Item" fallback={props.children}>
      <Section {...resolveContent(props)} as={AccordionContent} state={ItemState} />
    </Part>
  );
}
