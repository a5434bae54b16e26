import { use } from 'react';
import { withoutScope } from '../primitives/scope.ts';
import { ParentContext } from './context.ts';

/** The name of the menu around a part, for the part's public class. Outside one it is the shared name. */
export const useMenuName = (): string => use(ParentContext)?.name ?? 'Menu';

/** A part's attributes, with its public class and without its scope, which only a Root's own parts need. */
export function named<Props extends { className?: string }>(className: string, props: Props): Props {
  return { ...withoutScope(props), className: `${className} ${props.className}` };
}
