import type { Meta, StoryObj } from '@storybook/react-vite';
import { Avatar } from '../Avatar/Avatar.tsx';
import { Button } from '../Button/Button.tsx';
import { Card } from '../Card/Card.tsx';
import { Flex } from '../Flex/Flex.tsx';
import { Text } from '../Text/Text.tsx';
import { Skeleton } from './Skeleton.tsx';

const meta: Meta<typeof Skeleton> = {
  title: 'Components/Skeleton',
  component: Skeleton,
  args: { loading: true },
};
export default meta;

type Story = StoryObj<typeof Skeleton>;

/** Wrap the real content, so that nothing moves when it arrives. */
export const Default: Story = {
  render: (args) => (
    <Card size="2" style={{ maxWidth: 360 }}>
      <Flex gap="3">
        <Skeleton {...args}>
          <Avatar fallback="MO" radius="full" />
        </Skeleton>
        <Flex direction="column" gap="3" align="start">
          <Text size="2">
            <Skeleton {...args}>Mira moved the launch to Thursday and asked for one more review.</Skeleton>
          </Text>
          <Skeleton {...args}>
            <Button>Reply</Button>
          </Skeleton>
        </Flex>
      </Flex>
    </Card>
  ),
};

export const Empty: Story = { args: { width: '200px', height: '48px' } };
