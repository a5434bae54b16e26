import type { Meta, StoryObj } from '@storybook/react-vite';
import { PICTURE } from '../../../stories/helpers/picture.ts';
import { Heading } from '../Heading/Heading.tsx';
import { Inset } from '../Inset/Inset.tsx';
import { Link } from '../Link/Link.tsx';
import { Text } from '../Text/Text.tsx';
import * as HoverCard from './HoverCard.tsx';

const meta: Meta<typeof HoverCard.Content> = {
  title: 'Overlays/HoverCard',
  component: HoverCard.Content,
  subcomponents: { Root: HoverCard.Root, Trigger: HoverCard.Trigger },
  args: { width: '280px' },
  parameters: {
    keyboard: [
      ['Tab', 'Opens the card on reaching its link, and closes it on leaving.'],
      ['Escape', 'Closes it.'],
    ],
  },
  render: (args, { parameters }) => (
    <Text>
      Next stop:{' '}
      <HoverCard.Root defaultOpen={parameters.open as boolean | undefined}>
        <HoverCard.Trigger>
          <Link href="#harrow-ridge" underline="always">
            Harrow Ridge
          </Link>
        </HoverCard.Trigger>
        <HoverCard.Content {...args}>
          <Inset side="top" pb="current">
            <img
              src={PICTURE}
              alt=""
              style={{ display: 'block', width: '100%', height: 110, objectFit: 'cover' }}
            />
          </Inset>
          <Heading as="h2" size="3" mb="1">
            Harrow Ridge
          </Heading>
          <Text as="p" size="2" color="gray">
            A 14 km loop with 900 m of climbing, best walked at dawn.
          </Text>
        </HoverCard.Content>
      </HoverCard.Root>
    </Text>
  ),
};
export default meta;

type Story = StoryObj<typeof HoverCard.Content>;

export const Default: Story = {};

export const Open: Story = {
  parameters: { open: true, docs: { story: { inline: false, height: '300px' } } },
};
