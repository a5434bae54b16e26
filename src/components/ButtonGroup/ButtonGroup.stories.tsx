import type { Meta, StoryObj } from '@storybook/react-vite';
import { example } from '../../../stories/helpers/example.tsx';
import { valuesOf, VariantGrid } from '../../../stories/helpers/VariantGrid.tsx';
import { buttonBase } from '../../looks/button/button.css.ts';
import { Button } from '../Button/Button.tsx';
import { ButtonGroup } from './ButtonGroup.tsx';
import DefaultExample from './examples/Default.tsx';
import SplitExample from './examples/Split.tsx';

const meta: Meta<typeof ButtonGroup> = {
  title: 'Components/ButtonGroup',
  component: ButtonGroup,
};
export default meta;

export const Default: StoryObj = example(DefaultExample);

/** A split button is a group that ends in a menu's trigger. */
export const Split: StoryObj = example(SplitExample);

export const Variants: StoryObj = {
  render: () => (
    <VariantGrid rows={valuesOf(buttonBase, 'variant')} columns={['1', '2']}>
      {(variant, size) => (
        <ButtonGroup aria-label="Message" variant={variant} size={size}>
          <Button>Reply</Button>
          <Button>Forward</Button>
          <Button>Archive</Button>
        </ButtonGroup>
      )}
    </VariantGrid>
  ),
};
