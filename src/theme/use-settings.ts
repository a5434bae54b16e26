import { useState } from 'react';
import { createHandlers, type ThemeHandlers } from './context.ts';
import { nameOf, validSettings } from './settings.ts';
import type { ThemeSettings } from './types.ts';

type Settings = Partial<ThemeSettings>;

/**
 * A Theme's own settings: its props, under the changes made through its context. A prop that
 * changes later takes over again. The result keeps its identity until a value differs.
 */
export function useSettings(props: Settings): [Settings, ThemeHandlers] {
  const [state, setState] = useState(() => ({ props, settings: validSettings(props) }));
  const [handlers] = useState(() =>
    createHandlers(
      (change) => setState((old) => ({ ...old, settings: { ...old.settings, ...validSettings(change) } })),
      () => setState((old) => ({ ...old, settings: validSettings(old.props) })),
    ),
  );

  const changed = (Object.keys(props) as (keyof Settings)[]).filter(
    (key) => nameOf(props[key]) !== nameOf(state.props[key]),
  );
  if (changed.length > 0) {
    const latest = Object.fromEntries(changed.map((key) => [key, props[key]]));
    setState({ props, settings: validSettings({ ...state.settings, ...latest }) });
  }
  return [state.settings, handlers];
}
