import { DocsContext, type DocsContextProps } from '@storybook/addon-docs/blocks';
import { Theme } from 'dozen-ui';
import { useEffect, useState, type ReactElement, type ReactNode } from 'react';
import { GLOBALS_UPDATED, SET_GLOBALS } from 'storybook/internal/core-events';
import { ensure, ThemeProvider } from 'storybook/theming/emotion';
import { orderStyles } from '../../tests/helpers/order-styles.ts';
import { lookOf } from '../look.ts';
import { themeProps } from '../toolbar.ts';
import './site.css';

type Globals = Record<string, string | undefined>;

/** Storybook's highlighter needs a theme. Its colours are left to site.css, which follows Dozen's. */
const highlighterTheme = { ...ensure(lookOf('light')), code: {} };

function useToolbar({ channel }: DocsContextProps): Globals {
  const [globals, setGlobals] = useState(() => {
    const [last] = (channel.last(GLOBALS_UPDATED) ?? channel.last(SET_GLOBALS) ?? []) as {
      globals: Globals;
    }[];
    return last?.globals ?? {};
  });
  useEffect(() => {
    const update = (event: { globals: Globals }): void => setGlobals(event.globals);
    channel.on(GLOBALS_UPDATED, update);
    return () => channel.off(GLOBALS_UPDATED, update);
  }, [channel]);
  return globals;
}

/** Puts every page of the site in the Theme that the toolbar asks for. */
export function Container({
  context,
  children,
}: {
  context: DocsContextProps;
  children?: ReactNode;
}): ReactElement {
  const globals = useToolbar(context);
  useEffect(() => {
    if (import.meta.env.DEV) orderStyles();
  });
  return (
    <DocsContext value={context}>
      <ThemeProvider theme={highlighterTheme}>
        <Theme {...themeProps(globals)}>{children}</Theme>
      </ThemeProvider>
    </DocsContext>
  );
}
