import type { Meta, StoryObj } from '@storybook/react-vite';
import { example } from '../../../stories/helpers/example.tsx';
import { Icon } from '../../../stories/helpers/icons.tsx';
import { valuesOf, VariantGrid } from '../../../stories/helpers/VariantGrid.tsx';
import { buttonBase } from '../../looks/button/button.css.ts';
import { iconButton } from './IconButton.css.ts';
import { IconButton } from './IconButton.tsx';
import DefaultExample from './examples/Default.tsx';
import WithTooltipExample from './examples/WithTooltip.tsx';

const meta: Meta<typeof IconButton> = {
  title: 'Components/IconButton',
  component: IconButton,
  parameters: { keyboard: [['Enter or Space', 'Presses the button.']] },
};
export default meta;

type Story = StoryObj<typeof IconButton>;

export const Default: StoryObj = example(DefaultExample);

/** A tooltip shows the name to people who can see. */
export const WithTooltip: StoryObj = example(WithTooltipExample);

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
