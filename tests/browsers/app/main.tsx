import '@fontsource-variable/inter';
import type { ReactElement } from 'react';
import { createRoot } from 'react-dom/client';
import '../../../.storybook/preview.css';
import { Flex, Slider, Theme, type Appearance } from '../../../src/index.ts';
import { PANELS } from '../../helpers/panels.tsx';
import { SCREENS, type Screen } from '../../screens/screens.ts';
import '../../../src/theme/styles.ts';

/** Components that no screen has, and that Firefox has laid out differently. */
const Parts = (): ReactElement => (
  <Flex as="main" height="120px">
    <Slider aria-label="Bass" orientation="vertical" defaultValue={[50]} />
  </Flex>
);

/** A loud colour over a translucent panel, as the chosen row of an open menu is. */
const Covered = (): ReactElement => (
  <Flex as="main" direction="column" width="400px">
    {Object.entries(PANELS).map(([name, Panel]) => (
      <Panel key={name}>
        <div style={{ height: 100 }} />
      </Panel>
    ))}
    <div style={{ position: 'fixed', inset: '0 auto 0 200px', width: 200, background: 'red' }} />
  </Flex>
);

const query = new URLSearchParams(location.search);
const Page = { ...SCREENS, Parts, Covered }[query.get('screen') as Screen | 'Parts' | 'Covered'];

await document.fonts.load('1rem "Inter Variable"');
createRoot(document.getElementById('root')!).render(
  <Theme appearance={query.get('appearance') as Appearance}>
    <Page />
  </Theme>,
);
