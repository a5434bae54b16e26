'use client';

import { startTransition, useInsertionEffect, useLayoutEffect, useReducer } from 'react';
import { useFormStatus } from 'react-dom';

// React resets a form in the commit that ends its action, with an event like that of any other reset. It
// does so between the insertion effects and the layout effects, where no code of the app resets a form.
let committing = false;

function endCommit(): void {
  committing = false;
}

/** Whether the reset in progress is React's, after an action. A control of the form must call `useActionReset`. */
export function isActionReset(): boolean {
  return committing;
}

/**
 * Makes its component part of the commit that ends its form's action, for `isActionReset`. A control
 * outside its form hears of no action, so it calls the returned function when the form is submitted.
 */
export function useActionReset(): () => void {
  const { pending } = useFormStatus();
  const [, render] = useReducer((count: number) => count + 1, 0);
  // React holds a transition back until the running action ends.
  const renderAtEnd = (): void => startTransition(render);

  // Before React 19.3, any render during the action turns `pending` off early.
  useLayoutEffect(() => {
    if (pending) startTransition(render);
  }, [pending]);

  useInsertionEffect(() => {
    // A hidden tree runs no layout effects.
    if (!committing) queueMicrotask(endCommit);
    committing = true;
  });
  useLayoutEffect(endCommit);

  return renderAtEnd;
}
