import { Theme } from 'dozen-ui';
import type { ComponentType, ReactElement } from 'react';
import type { ComponentPage } from '../../scripts/docs/model.ts';

/** Renders an example. A ThemePanel would float over the site and restyle it, so it gets a box and a Theme of its own. */
export function Isolated({ page, of: Example }: { page: ComponentPage; of: ComponentType }): ReactElement {
  if (page.name !== 'ThemePanel') return <Example />;
  return (
    <Theme className="site-frame" hasBackground>
      <Example />
    </Theme>
  );
}
