'use client';

import { memo, useInsertionEffect, useLayoutEffect, type NamedExoticComponent } from 'react';
import { useFormStatus } from 'react-dom';

/** Both functions must keep their identity. */
interface Props {
  /** Called early in the commit that starts or ends the action, before React resets the form. */
  onCommit?: (running: boolean) => void;
  /** Called later in that commit, when state may be set. */
  onChange: (running: boolean) => void;
}

function Reader({ onCommit, onChange }: Props): null {
  const { pending } = useFormStatus();
  useInsertionEffect(() => onCommit?.(pending), [onCommit, pending]);
  useLayoutEffect(() => onChange(pending), [onChange, pending]);
  return null;
}

/**
 * Reports when the action of the form around it starts and ends. Before React 19.3, `useFormStatus` says
 * that the action is over whenever its component or a sibling renders without the form. So the hook is
 * kept in a component with no state and no siblings, under a parent that never renders again.
 */
export const ActionWatcher: NamedExoticComponent<Props> = /* @__PURE__ */ memo((props: Props) => (
  <Reader {...props} />
));
