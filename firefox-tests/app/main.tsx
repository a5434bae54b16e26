import '@fontsource-variable/inter';
import { createRoot } from 'react-dom/client';
import '../../.storybook/preview.css';
import { Theme, type Appearance } from '../../src/index.ts';
import { SCREENS, type Screen } from '../../src/stories/examples/testing/screens.ts';
import '../../src/theme/styles.ts';

const query = new URLSearchParams(location.search);
const Page = SCREENS[query.get('screen') as Screen];

await document.fonts.load('1rem "Inter Variable"');
createRoot(document.getElementById('root')!).render(
  <Theme appearance={query.get('appearance') as Appearance}>
    <Page />
  </Theme>,
);
