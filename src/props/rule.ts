export type Props = Record<string, unknown>;

/** What a rule may add to an element besides classes. */
export interface Output {
  attributes: Props;
  variables: Record<string, string> | undefined;
}

/** How one styling prop becomes classes. Each class string starts with a space, ready to join. */
export interface PropRule {
  /** The classes of the common values, which need no more work than this look-up. */
  classes?: Map<unknown, string>;
  /** The classes when the prop is not given. */
  fallback?: string;
  /** Handles every other value: responsive, arbitrary or wrong. */
  resolve: (value: unknown, output: Output) => string;
}

export type PropRules<Key extends string = string> = Record<Key, PropRule>;
