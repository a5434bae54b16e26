import type { Meta, StoryObj } from '@storybook/react-vite';
import { useEffect, type ReactElement } from 'react';
import { example } from '../../../stories/helpers/example.tsx';
import { toast } from './toast.ts';
import { Toaster, type ToasterProps } from './Toaster.tsx';
import DefaultExample from './examples/Default.tsx';
import UntilDismissedExample from './examples/UntilDismissed.tsx';

const meta: Meta<typeof Toaster> = {
  title: 'Overlays/Toast',
  component: Toaster,
  parameters: {
    keyboard: [
      ['F8', 'Moves focus to the newest toast, even from a dialog, and back again.'],
      ['Tab or Shift+Tab', 'Moves between their buttons, then back to where focus was.'],
      ['Escape', 'Closes the toast that has focus.'],
    ],
  },
};
export default meta;

type Story = StoryObj<typeof Toaster>;

const archive = (): unknown =>
  toast('Task archived', { action: { label: 'Undo', onClick: () => toast.success('Task restored') } });

/** Render one `Toaster` in the app, and call `toast()` from anywhere. */
export const Default: StoryObj = example(DefaultExample);

/** An endless `duration` keeps a toast until it is dismissed, and an `id` keeps it from showing twice. This uses the app's one `Toaster`. */
export const UntilDismissed: StoryObj = {
  ...example(UntilDismissedExample),
  decorators: (Story) => (
    <>
      <Story />
      <Toaster />
    </>
  ),
};

function EveryStatus(props: ToasterProps): ReactElement {
  useEffect(() => {
    toast.success('Changes saved');
    toast.error('Upload failed', { description: 'The file is larger than 25 MB.' });
    toast.warning('Your trial ends in 2 days');
    toast.info('Mira joined Atlas');
    archive();
    return () => toast.dismiss();
  }, []);
  return <Toaster {...props} />;
}

export const Open: Story = {
  args: { duration: Infinity },
  parameters: { docs: { disable: true } },
  render: (args) => <EveryStatus {...args} />,
};
