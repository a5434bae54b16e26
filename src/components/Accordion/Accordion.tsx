import {
  Accordion,
  AccordionContent,
  AccordionHeader,
  AccordionItem,
  AccordionTrigger,
} from 'radix-ui/accordion';
import type { ComponentProps, ReactElement } from 'react';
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
  variant?: Variant<typeof accordion, 'variant'>;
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

export interface ContentProps extends NativeProps<'div'> {
  /** Renders and shows the content while closed, leaving you to hide it. */
  forceMount?: true;
}

const resolveRoot = createResolver(accordion, colorRule, highContrastRule, radiusRule, marginRules);
const resolveItem = createResolver(item);
const resolveTrigger = createResolver(trigger);
const resolveContent = createResolver(reveal, content);

/** A stack of headings that each show and hide a section. */
export function Root({ type, collapsible = true, ...props }: RootProps): ReactElement {
  const mode = type === 'multiple' ? { type } : { type: 'single', collapsible };
  return (
    <Part name="Accordion.Root">
      <Accordion {...({ ...resolveRoot(props), ...mode } as ComponentProps<typeof Accordion>)} />
    </Part>
  );
}

/** One heading and its section. */
export function Item(props: ItemProps): ReactElement {
  return (
    <Part name="Accordion.Item" inside="Root" fallback={props.children}>
      <AccordionItem {...resolveItem(props)} />
    </Part>
  );
}

/** The heading, whose button opens and closes the section. */
export function Trigger({ headingAs: Heading = 'h3', children, ...props }: TriggerProps): ReactElement {
  return (
    <Part name="Accordion.Trigger" inside="Root Item" fallback={children}>
      <AccordionHeader asChild>
        <Heading className={heading}>
          <AccordionTrigger {...resolveTrigger(props)}>
            {children}
            <ChevronDownIcon className={chevron} />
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
      <AccordionContent {...resolveContent(props)} />
    </Part>
  );
}
