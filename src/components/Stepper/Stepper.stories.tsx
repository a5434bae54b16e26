import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState, type ReactElement } from 'react';
import * as Stepper from './Stepper.tsx';

function Checkout({ invalid, ...props }: Stepper.RootProps & { invalid?: boolean }): ReactElement {
  return (
    <Stepper.Root {...props}>
      <Stepper.Item description="Three items">Basket</Stepper.Item>
      <Stepper.Item description="Where it goes" invalid={invalid}>
        Address
      </Stepper.Item>
      <Stepper.Item description="Card or transfer">Payment</Stepper.Item>
      <Stepper.Item>Review</Stepper.Item>
    </Stepper.Root>
  );
}

const meta: Meta<typeof Stepper.Root> = {
  title: 'Components/Stepper',
  component: Stepper.Root,
  subcomponents: { Item: Stepper.Item },
  args: { value: 2 },
  render: (args) => <Checkout {...args} />,
};
export default meta;

type Story = StoryObj<typeof Stepper.Root>;

export const Default: Story = {};

export const Vertical: Story = { args: { orientation: 'vertical' } };

export const Pressable: Story = {
  render: function Render(args) {
    const [value, setValue] = useState(2);
    return <Checkout {...args} invalid value={value} onValueChange={setValue} />;
  },
};
