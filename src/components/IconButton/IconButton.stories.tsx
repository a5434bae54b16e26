import type { Meta, StoryObj } from '@storybook/react-vite';
import { Icon } from '../../../stories/helpers/icons.tsx';
import { valuesOf, VariantGrid } from '../../../stories/helpers/VariantGrid.tsx';
import { buttonBase } from '../../looks/button/button.css.ts';
import { iconButton } from './IconButton.css.ts';
import { IconButton } from './IconButton.tsx';

const meta: Meta<typeof IconButton> = {
  title: 'Components/IconButton',
  component: IconButton,
  args: { 'aria-label': 'Search' },
  render: (args) => (
    <IconButton {...args}>
      <Icon name="search" />
    </IconButton>
  ),
  parameters: { keyboard: [['Enter or Space', 'Presses the button.']] },
};
export default meta;

type Story = StoryObj<typeof IconButton>;

export const Default: Story = {};

const variants = valuesOf(buttonBase, 'variant');

export const Variants: Story = {
  render: () => (
    <VariantGrid rows={valuesOf(iconButton, 'size')} columns={variants}>
      {(size, variant) => (
        <IconButton variant={variant} size={size} aria-label="Edit">
          <Icon name="edit" size={12 + 2 * Number(size)} />
        </IconButton>
      )}
    </VariantGrid>
  ),
};

export const States: Story = {
  render: () => (
    <VariantGrid rows={['highContrast', 'loading', 'disabled']} columns={variants}>
      {(state, variant) => (
        <IconButton variant={variant} aria-label="Edit" {...{ [state]: true }}>
          <Icon name="edit" />
        </IconButton>
      )}
    </VariantGrid>
  ),
};
