import type { Meta, StoryObj } from '@storybook/react-vite';
import { example } from '../../../stories/helpers/example.tsx';
import { valuesOf, VariantGrid } from '../../../stories/helpers/VariantGrid.tsx';
import { kbd } from './Kbd.css.ts';
import { Kbd } from './Kbd.tsx';
import DefaultExample from './examples/Default.tsx';
import InFieldExample from './examples/InField.tsx';

const meta: Meta<typeof Kbd> = { title: 'Typography/Kbd', component: Kbd };
export default meta;

type Story = StoryObj<typeof Kbd>;

export const Default: StoryObj = example(DefaultExample);

/** The flat variant suits a hint inside a control. Say the shortcut with `aria-keyshortcuts`. */
export const InField: StoryObj = example(InFieldExample);

export const Variants: Story = {
  render: () => (
    <VariantGrid rows={valuesOf(kbd, 'variant')} columns={valuesOf(kbd, 'size')}>
      {(variant, size) => (
        <Kbd variant={variant} size={size}>
          Esc
        </Kbd>
      )}
    </VariantGrid>
  ),
};
