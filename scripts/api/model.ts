export interface PropType {
  /** The type of one value, as a user would write it. */
  text: string;
  /** The strings that it lists. */
  values: string[];
  /** Whether it also takes a value for each breakpoint. */
  responsive: boolean;
}

export interface Prop {
  name: string;
  type: PropType;
  required: boolean;
  description: string;
  default?: string;
  /** Set for the props that many components share. */
  group?: 'Margin' | 'Layout';
}

export interface ComponentApi {
  description: string;
  /** Those that Dozen declares, without the element's native ones. */
  props: Prop[];
}

/** A public name. A part has its namespace in front, as in `Tabs.Root`. */
export type Export = { name: string } & (
  | ({
      kind: 'component';
      /** Where it is declared, and under what name. */ file: string;
      local: string;
    } & ComponentApi)
  | { kind: 'value' | 'type'; text?: string }
);

export type Component = Extract<Export, { kind: 'component' }>;
