/**
 * The variables that an app may set on a part or on anything around it, each with the sentence that
 * the reference shows. A name starts with the component that it belongs to, as in `--dz-Button-height`.
 */
export const publicVariables = {} satisfies Record<`--dz-${Capitalize<string>}-${string}`, string>;

/** Reads a public variable. We never set one, so that an app's value inherits from wherever it is given. */
export function publicVar(name: keyof typeof publicVariables, fallback: string): string {
  return `var(${name as string}, ${fallback})`;
}
