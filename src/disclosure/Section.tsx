'use client';

import {
  createContext,
  use,
  type ComponentProps,
  type ComponentType,
  type Context,
  type ReactElement,
} from 'react';
import { Presence } from '../primitives/internal.ts';
import { useKept, type KeepMountedProps } from './use-kept.ts';

export interface SectionState {
  isOpen: boolean;
  open: () => void;
}

type ContentProps = ComponentProps<'div'> & { forceMount?: true };

interface SectionProps extends ContentProps, KeepMountedProps {
  /** The primitive's content. */
  as: ComponentType<ContentProps>;
  /** Where its root says whether it is open. */
  state: Context<SectionState | undefined>;
}

export const createSectionContext = (): Context<SectionState | undefined> =>
  createContext<SectionState | undefined>(undefined);

/** The content of a Collapsible or of an Accordion's item, which slides shut before it is hidden. */
export function Section({ as: Content, state, keepMounted, ...props }: SectionProps): ReactElement {
  const section = use(state);
  const isKept = !!keepMounted && !props.forceMount && !!section;
  const ref = useKept(props.ref, isKept && !section.isOpen, () => section?.open());
  if (!isKept) return <Content {...props} />;
  return (
    <Presence.Root present={section.isOpen}>
      {({ present }) => <Content hidden={!section.isOpen && !present} {...props} ref={ref} forceMount />}
    </Presence.Root>
  );
}
