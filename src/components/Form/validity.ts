'use client';

import { useSyncExternalStore } from 'react';
import { useFormModel } from './context.ts';
import type { FormStore } from './validation/store.ts';

export const stores: WeakMap<HTMLFormElement, FormStore> = new WeakMap();

/** Runs every check of a form, async ones included, without showing a message or moving the focus. */
export function checkValidity(form: HTMLFormElement): Promise<boolean> {
  const store = stores.get(form);
  if (!store?.form) return Promise.resolve(form.matches(':valid'));
  return new Promise((resolve) => {
    store.expire();
    const unwatch = store.watch(() => {
      if (store.form && store.waiting) return;
      unwatch();
      resolve(Boolean(store.form) && store.valid);
    });
  });
}

/** Whether the form around passes every check, kept up to date without showing a message. It is false until known. */
export function useValid(): boolean {
  const { store } = useFormModel('useValid');
  return useSyncExternalStore(
    store.watch,
    () => store.valid,
    () => false,
  );
}
