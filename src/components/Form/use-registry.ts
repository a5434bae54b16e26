'use client';

import { useCallback, useState } from 'react';

/** A list that items join on mount, by a function that returns the way to leave. */
export function useRegistry<Item>(): [Item[], (item: Item) => () => void] {
  const [items, setItems] = useState<Item[]>([]);
  const add = useCallback((item: Item) => {
    setItems((list) => [...list, item]);
    return () => setItems((list) => list.filter((other) => other !== item));
  }, []);
  return [items, add];
}
