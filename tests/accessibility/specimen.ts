import type { ReactNode } from 'react';

export const STATES = ['at rest', 'hovered', 'pressed', 'focused'] as const;
export type State = (typeof STATES)[number];

/**
 * A component in one variant and value. Its text and icons are found by themselves. Other parts are
 * named by a selector, which may end in a pseudo-element; an empty one is the outermost element.
 */
export interface Specimen {
  name: string;
  /** An overlay goes into `container`. */
  render: (container: HTMLElement) => ReactNode;
  /** What is hovered, pressed and focused. Without it the specimen is measured at rest only. */
  control?: string;
  /** Whether the control is a row of a menu or a list, which shows focus by its highlight. */
  isRow?: boolean;
  /** The shape that marks out the control, where no text, icon or thumb does. */
  border?: string;
  /** The shapes that show its state or value. */
  indicator?: string | string[];
  /** A thumb, which marks out its control and shows its value by where it is. */
  thumb?: string;
  /** Pseudo-elements that are painted behind their element's content. */
  underlay?: string | string[];
}

/** One specimen for each variant of a recipe and each named set of props. */
export function each<Variant extends string, Props extends object = object>(
  name: string,
  recipe: { variants: { variant: { classes: Record<Variant, string> } } },
  describe: (props: NoInfer<Props> & { variant: Variant }) => Omit<Specimen, 'name'>,
  values: Record<string, Props> = { '': {} as Props },
): Specimen[] {
  return (Object.keys(recipe.variants.variant.classes) as Variant[]).flatMap((variant) =>
    Object.entries(values).map(([value, props]) => ({
      name: `${name} ${variant} ${value}`.trim(),
      ...describe({ ...props, variant }),
    })),
  );
}
