import type { Meta, StoryObj } from '@storybook/react-vite';
import { example } from '../../../stories/helpers/example.tsx';
import { FIELD_STATES, fieldStates } from '../../../stories/helpers/field-states.ts';
import { valuesOf, VariantGrid } from '../../../stories/helpers/VariantGrid.tsx';
import { fieldFrame } from '../../field/frame.css.ts';
import { FileField } from './FileField.tsx';
import DefaultExample from './examples/Default.tsx';
import WithFilesExample from './examples/WithFiles.tsx';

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

export const Default: StoryObj = example(DefaultExample);

const LOGO =
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 2 2"><circle cx="1" cy="1" r="0.7" fill="teal"/></svg>';
const FILES = [
  new File([LOGO], 'logo.svg', { type: 'image/svg+xml' }),
  new File([new Uint8Array(248_000)], 'Invoice 1042.pdf', { type: 'application/pdf' }),
];

/** Several files, with limits on type and size. */
export const WithFiles: StoryObj = example(WithFilesExample, [
  FileField,
  { defaultValue: FILES, getProgress: (file: File) => (file === FILES[1] ? 60 : undefined) },
]);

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
