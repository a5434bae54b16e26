import type { ReactElement, ReactNode } from 'react';
import { Card, CheckboxCards } from '../../src/index.ts';

/** Each kind of translucent panel, around some content. */
export const PANELS: Record<string, (props: { children: ReactNode }) => ReactElement> = {
  Card,
  CheckboxCards: ({ children }) => (
    <CheckboxCards.Root>
      <CheckboxCards.Item value="a">{children}</CheckboxCards.Item>
    </CheckboxCards.Root>
  ),
};
