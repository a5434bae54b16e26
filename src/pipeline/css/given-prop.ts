/** A prop that a component may be given. Whatever is left out could be anything. */
export interface Given {
  prop?: string;
  value?: string;
  /** `initial` for a plain value. */
  breakpoint?: string;
}

/** Any prop with any value, as a spread gives. */
export const ANYTHING: Given = {};

/** The props that some source gives to each export of Dozen, and to `ANY_COMPONENT`. */
export type GivenProps = Map<string, Given[]>;

/** Stands for an element that the file does not show, such as the `children` of a Slot. */
export const ANY_COMPONENT = '*';
