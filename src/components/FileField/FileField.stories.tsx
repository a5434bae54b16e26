import type { Meta, StoryObj } from '@storybook/react-vite';
import { FIELD_STATES, fieldStates } from '../../../stories/helpers/field-states.ts';
import { valuesOf, VariantGrid } from '../../../stories/helpers/VariantGrid.tsx';
import { fieldFrame } from '../../field/frame.css.ts';
import { FileField } from './FileField.tsx';

const meta: Meta<typeof FileField> = {
  title: 'Forms/FileField',
  component: FileField,
  parameters: {
    keyboard: [
      ['Enter or Space', "Opens the browser's file dialog."],
      ['Tab', 'Moves on to the remove buttons.'],
    ],
  },
};
export default meta;

type Story = StoryObj<typeof FileField>;

export const Default: Story = { args: { 'aria-label': 'Attachment', maxWidth: '24rem' } };

const LOGO =
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 2 2"><circle cx="1" cy="1" r="0.7" fill="teal"/></svg>';
const FILES = [
  new File([LOGO], 'logo.svg', { type: 'image/svg+xml' }),
  new File([new Uint8Array(248_000)], 'Invoice 1042.pdf', { type: 'application/pdf' }),
];

export const WithFiles: Story = {
  args: {
    ...Default.args,
    multiple: true,
    accept: 'image/*,.pdf',
    maxSize: 5_000_000,
    defaultValue: FILES,
    getProgress: (file) => (file === FILES[1] ? 60 : undefined),
    children: 'Images or PDF, up to 5 MB',
  },
};

export const Variants: Story = {
  render: () => (
    <VariantGrid rows={valuesOf(fieldFrame, 'variant')} columns={valuesOf(fieldFrame, 'size')}>
      {(variant, size) => <FileField aria-label="Attachment" width="11rem" variant={variant} size={size} />}
    </VariantGrid>
  ),
};

export const States: Story = {
  render: () => (
    <VariantGrid rows={valuesOf(fieldFrame, 'variant')} columns={fieldStates}>
      {(variant, state) => (
        <FileField aria-label="Attachment" width="11rem" variant={variant} {...FIELD_STATES[state]} />
      )}
    </VariantGrid>
  ),
};
