import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { styleOf } from '../../../tests/helpers/browser.ts';
import { conformance } from '../../../tests/helpers/conformance.tsx';
import { renderThemed } from '../../../tests/helpers/render.tsx';
import { AccessibleIcon } from '../AccessibleIcon/AccessibleIcon.tsx';
import { ThickCheckIcon } from '../../looks/icons/Icons.tsx';
import { VisuallyHidden } from '../VisuallyHidden/VisuallyHidden.tsx';
import { IconButton } from './IconButton.tsx';

conformance('IconButton', (props) => <IconButton aria-label="Done" {...props} />, {
  asChild: <a href="#a" />,
});
conformance('AccessibleIcon', (props) => (
  <AccessibleIcon label="Done" {...props}>
    <svg />
  </AccessibleIcon>
));
conformance('ThickCheckIcon', (props) => <ThickCheckIcon {...props} />);
conformance('VisuallyHidden', (props) => <VisuallyHidden {...props} />, { asChild: <h2 /> });

test('is square, and takes its name from an AccessibleIcon', async () => {
  await renderThemed(
    <IconButton size="3">
      <AccessibleIcon label="Done">
        <ThickCheckIcon />
      </AccessibleIcon>
    </IconButton>,
  );
  expect(styleOf(page.getByRole('button', { name: 'Done' }))).toMatchObject({
    width: '40px',
    height: '40px',
  });
  expect(styleOf(page.getByText('Done')).width).toBe('1px');
});
