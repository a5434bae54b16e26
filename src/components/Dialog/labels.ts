'use client';

import {
  createContext,
  useCallback,
  useState,
  type AriaAttributes,
  type Context,
  type RefAttributes,
} from 'react';
import { joinIds } from '../../field/use-field.ts';

export type LabelKind = 'title' | 'description';

/** Adds a Title's or Description's id to the panel around it, and returns what removes it. */
export type AddLabel = (kind: LabelKind, id: string) => () => void;

export const LabelContext: Context<AddLabel | undefined> = /* @__PURE__ */ createContext<
  AddLabel | undefined
>(undefined);

/** The attributes that name and describe a panel, and the value for a `LabelContext` around it. */
export function useLabels(
  props: AriaAttributes,
): [attributes: AriaAttributes & RefAttributes<HTMLDivElement>, add: AddLabel] {
  const [labels, setLabels] = useState<{ kind: LabelKind; id: string }[]>([]);
  const add = useCallback<AddLabel>((kind, id) => {
    const label = { kind, id };
    setLabels((all) => [...all, label]);
    return () => setLabels((all) => all.filter((other) => other !== label));
  }, []);
  // A bare primitive's Title cannot add itself, and shows only as a heading with an id.
  const [heading, setHeading] = useState<string>();
  const ref = useCallback((panel: HTMLElement | null) => {
    if (panel) setHeading(panel.querySelector('h2[id]')?.id);
  }, []);
  const idsOf = (wanted: LabelKind): string[] =>
    labels.flatMap(({ kind, id }) => (kind === wanted ? id : []));
  return [
    {
      ref,
      'aria-labelledby':
        props['aria-labelledby'] ?? idsOf('title')[0] ?? (props['aria-label'] ? undefined : heading),
      'aria-describedby': joinIds(props['aria-describedby'], ...idsOf('description')),
    },
    add,
  ];
}
