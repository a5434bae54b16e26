import '@fontsource-variable/inter';
import type { ReactElement } from 'react';
import { createRoot } from 'react-dom/client';
import '../../../.storybook/preview.css';
import { Flex, Slider, Theme, type Appearance } from '../../../src/index.ts';
import { SCREENS, type Screen } from '../../screens/screens.ts';
import '../../../src/theme/styles.ts';

/** Components that no screen has, and that Firefox has laid out differently. */
const Parts = (): ReactElement => (
  <Flex as="main" height="120px">
    <Slider aria-label="Bass" orientation="vertical" defaultValue={[50]} />
  </Flex>
);

const query = new URLSearchParams(location.search);
const Page = { ...SCREENS, Parts }[query.get('screen') as Screen | 'Parts'];

await document.fonts.load('1rem "Inter Variable"');
createRoot(document.getElementById('root')!).render(
  <Theme appearance={query.get('appearance') as Appearance}>
    <Page />
  </Theme>,
);
