import type { ReactNode } from 'react';
import { render, type RenderResult } from 'vitest-browser-react';
import { Theme, type ThemeProps } from '../../src/theme/Theme.tsx';

/** Renders under a Theme, which `rerender` keeps. */
export function renderThemed(ui: ReactNode, theme?: ThemeProps): Promise<RenderResult> {
  return render(ui, {
    wrapper: ({ children }: { children: ReactNode }) => <Theme {...theme}>{children}</Theme>,
  });
}
