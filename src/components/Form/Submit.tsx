'use client';

import { useState, useSyncExternalStore, type MouseEvent, type ReactElement } from 'react';
import { useFormStatus } from 'react-dom';
import { useComposedRefs } from '../../primitives/internal.ts';
import { element } from '../../props/element.ts';
import { createResolver } from '../../props/resolver.ts';
import { Button, type ButtonProps } from '../Button/Button.tsx';
import { useFormModel } from './context.ts';
import { submit } from './Form.css.ts';

export interface SubmitProps extends ButtonProps {
  /** Makes the one child element the submit button, as it is, in place of a Button. */
  asChild?: boolean;
  /** Shows this button alone as pending. For a submit that the form cannot see, give the Root `pending`. */
  loading?: boolean;
}

const resolve = createResolver('dz-Form-Submit', submit);

/** Submits the form, and shows a spinner while async checks, an action or an async `onSubmit` run. */
export function Submit({ loading, onClick, ref, ...props }: SubmitProps): ReactElement {
  const { store, submission } = useFormModel('Submit');
  const [button, setButton] = useState<HTMLButtonElement | null>(null);
  const held = useSyncExternalStore(
    submission.subscribe,
    () => submission.pending,
    () => Boolean(store.options.current.pending),
  );
  const pressed = useSyncExternalStore(
    submission.subscribe,
    () => !submission.submitter || submission.submitter === button,
    () => true,
  );
  const pending = useFormStatus().pending || held;
  const unavailable = loading || pending;

  const attributes = {
    type: 'submit' as const,
    // Not `disabled`, which would drop the focus, and the button's own value from the data.
    ...(unavailable && { 'aria-disabled': true, 'aria-busy': loading || pressed }),
    ...resolve(props),
    ref: useComposedRefs(ref, setButton),
    onClick: unavailable ? (event: MouseEvent) => event.preventDefault() : onClick,
  };
  return props.asChild ? element('button', attributes) : <Button {...attributes} />;
}
