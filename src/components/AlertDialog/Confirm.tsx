'use client';

import { Slot } from 'radix-ui/slot';
import {
  cloneElement,
  startTransition,
  useEffect,
  useRef,
  useState,
  type ComponentProps,
  type MouseEvent,
  type ReactElement,
} from 'react';
import { useCallbackRef } from '../../primitives/internal.ts';
import { onlyElement } from '../../props/child.ts';
import { ActionWatcher } from '../../field/ActionWatcher.tsx';
import { submitOutcomes } from '../../field/submit-outcome.ts';

type Handler = (event: MouseEvent<HTMLButtonElement>) => unknown;

interface ConfirmProps extends Omit<ComponentProps<'button'>, 'onClick' | 'onError'> {
  /** From the primitive's Action around this: it closes the dialog. */
  onClick?: (event: object) => void;
  onConfirm: Handler | undefined;
  onError?: (error: unknown) => void;
}

const isPromise = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';

/** Whether the click in progress goes on to submit the form, with no field found invalid. */
function submits(form: HTMLFormElement): Promise<boolean> {
  let submitted = false;
  const note = (): void => void (submitted = true);
  form.addEventListener('submit', note);
  return new Promise((resolve) => {
    setTimeout(() => {
      form.removeEventListener('submit', note);
      resolve(submitOutcomes.get(form)?.() ?? (submitted && !form.querySelector('[aria-invalid=true]')));
    });
  });
}

/** The button of an Action. It holds back the primitive's closing until the work is done. */
export function Confirm({
  onClick,
  onConfirm,
  onError = console.error,
  children,
  ...rest
}: ConfirmProps): ReactElement {
  const [status, setStatus] = useState<'idle' | 'working' | 'done'>('idle');
  const isWorking = useRef(false);
  const [pending, setPending] = useState(false);
  const close = useCallbackRef(() => onClick?.({}));
  const child = onlyElement<{ onClick?: Handler }>(children);

  // A form's own action may still be running.
  const isFinished = status === 'done' && !pending;
  useEffect(() => {
    if (isFinished) close();
  }, [isFinished, close]);
  const isBusy = status === 'working' || (status === 'done' && pending);

  function confirm(event: MouseEvent<HTMLButtonElement>): void {
    const button = event.currentTarget;
    if (isWorking.current || isBusy || button.closest('[role=alertdialog][data-state=closed]'))
      return event.preventDefault();

    const work = [child?.props.onClick?.(event), onConfirm?.(event)].filter(isPromise);
    const isWanted = !event.defaultPrevented;
    const form = isWanted && button.type === 'submit' && button.form;
    if (!form && work.length === 0) return isWanted ? close() : undefined;

    isWorking.current = true;
    setStatus('working');
    // A button that names a plain form from outside hears of no action, but a transition waits for one.
    const isRemote = form && !submitOutcomes.has(form) && !form.contains(button);
    let succeeded = false;
    void Promise.all([form ? submits(form) : isWanted, ...work])
      .then(([result]) => (succeeded = result), onError)
      .finally(() => {
        isWorking.current = false;
        if (succeeded && isRemote) startTransition(() => setStatus('done'));
        else setStatus(succeeded ? 'done' : 'idle');
      });
  }

  const Tag = child ? Slot : 'button';
  // Button shows its spinner for these. Unlike `disabled`, they let it keep focus.
  const busy = isBusy && { 'aria-busy': true, 'aria-disabled': true };
  return (
    <>
      <Tag {...rest} {...busy} onClick={confirm}>
        {child?.props.onClick ? cloneElement(child, { onClick: undefined }) : children}
      </Tag>
      <ActionWatcher onChange={setPending} />
    </>
  );
}
