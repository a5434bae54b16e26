import { createRoot } from 'react-dom/client';
import { Theme } from '../../../src/index.ts';
import * as scenes from '../scenes.tsx';
import '../../../src/theme/styles.ts';

const root = createRoot(document.getElementById('root')!);

addEventListener('hashchange', () => {
  const [name, turn] = location.hash.slice(1).split('/');
  const Scene = { ...scenes }[name as keyof typeof scenes];
  // Orca would follow a caret that the last scene left behind.
  getSelection()?.empty();
  root.render(
    <Theme>
      <Scene key={turn} />
    </Theme>,
  );
});
