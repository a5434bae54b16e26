import type { Meta, StoryObj } from '@storybook/react-vite';
import { valuesOf, VariantGrid } from '../../../stories/helpers/VariantGrid.tsx';
import { buttonBase } from '../../looks/button/button.css.ts';
import { ChevronDownIcon } from '../../looks/icons/Icons.tsx';
import { Button } from '../Button/Button.tsx';
import * as DropdownMenu from '../DropdownMenu/DropdownMenu.tsx';
import { IconButton } from '../IconButton/IconButton.tsx';
import { ButtonGroup } from './ButtonGroup.tsx';

const meta: Meta<typeof ButtonGroup> = {
  title: 'Components/ButtonGroup',
  component: ButtonGroup,
  args: { 'aria-label': 'Message' },
};
export default meta;

type Story = StoryObj<typeof ButtonGroup>;

const buttons = ['Reply', 'Forward', 'Archive'].map((label) => <Button key={label}>{label}</Button>);

export const Default: Story = { render: (args) => <ButtonGroup {...args}>{buttons}</ButtonGroup> };

export const Variants: Story = {
  render: (args) => (
    <VariantGrid rows={valuesOf(buttonBase, 'variant')} columns={['1', '2']}>
      {(variant, size) => (
        <ButtonGroup {...args} variant={variant} size={size}>
          {buttons}
        </ButtonGroup>
      )}
    </VariantGrid>
  ),
};

export const Split: Story = {
  render: (args) => (
    <ButtonGroup {...args}>
      <Button>Send</Button>
      <DropdownMenu.Root>
        <DropdownMenu.Trigger>
          <IconButton aria-label="More ways to send">
            <ChevronDownIcon />
          </IconButton>
        </DropdownMenu.Trigger>
        <DropdownMenu.Content align="end" items={[{ label: 'Send later' }, { label: 'Save as draft' }]} />
      </DropdownMenu.Root>
    </ButtonGroup>
  ),
};
