import { useEffect, useMemo, useState } from 'react';
import { useControllableState } from '../../primitives/internal.ts';
import type { Entry, Key } from './types.ts';

export interface Keys {
  ids: ReadonlySet<string>;
  /** Adds these rows, or takes them out. */
  set(this: void, entries: readonly Pick<Entry<unknown>, 'id' | 'key'>[], on: boolean): void;
}

const NONE: never[] = [];

/**
 * The selected or the expanded rows, controlled or not. `existing` has the ids of all rows, where they
 * are known: a key that is not among them is dropped, and the app is told.
 */
export function useKeys(
  prop: readonly unknown[] | undefined,
  defaultProp: readonly unknown[] | undefined,
  onChange: ((keys: never[]) => void) | undefined,
  existing: ReadonlySet<string> | undefined,
): Keys {
  const [given, setKeys] = useControllableState({
    prop: prop as Key[] | undefined,
    defaultProp: (defaultProp ?? NONE) as Key[],
    onChange: onChange as ((keys: Key[]) => void) | undefined,
    caller: 'DataTable',
  });
  // A table that starts empty is often waiting for its rows, and has lost none.
  const [hadRows, setHadRows] = useState(!!existing?.size);
  if (!hadRows && existing?.size) setHadRows(true);
  const known = hadRows ? existing : undefined;

  const all = Array.isArray(given) ? given : NONE;
  const keys = useMemo(() => all.filter((key) => known?.has(`${key}`) ?? true), [all, known]);
  const ids = useMemo(() => new Set(keys.map(String)), [keys]);

  // Told once for each loss, so that an app which keeps the keys does not loop.
  const lost = keys.length < all.length ? all.filter((key) => !ids.has(`${key}`)).join() : undefined;
  useEffect(() => {
    if (lost !== undefined) setKeys(keys);
    // oxlint-disable-next-line react/exhaustive-deps
  }, [lost]);

  return {
    ids,
    set(entries, on) {
      const changed = new Set(entries.map(({ id }) => id));
      setKeys(
        on
          ? [...keys, ...entries.filter(({ id }) => !ids.has(id)).map(({ key }) => key)]
          : keys.filter((key) => !changed.has(`${key}`)),
      );
    },
  };
}
