import { fieldFrame } from '../../../src/field/frame.css.ts';
import { trigger } from '../../../src/components/Select/Select.css.ts';
import {
  Calendar,
  Combobox,
  DatePicker,
  FileField,
  Form,
  NumberField,
  OneTimePasswordField,
  PasswordToggleField,
  Select,
  TextArea,
  TextField,
  ThickCheckIcon,
} from '../../../src/index.ts';
import { each, type Specimen } from '../specimen.ts';

const ITEMS = [{ value: 'pear', label: 'Pear' }];

/** Text controls, and the closed Select and Combobox. */
export const FIELDS: Specimen[] = [
  ...each(
    'TextField',
    fieldFrame,
    (props) => ({
      control: 'input',
      border: '',
      render: () => (
        <TextField.Root placeholder="Name" {...props}>
          <TextField.Slot>
            <ThickCheckIcon />
          </TextField.Slot>
        </TextField.Root>
      ),
    }),
    {
      empty: {},
      filled: { defaultValue: 'Mira' },
      invalid: { 'aria-invalid': true },
      'read-only': { readOnly: true },
    },
  ),
  ...each('TextArea', fieldFrame, (props) => ({
    control: 'textarea',
    border: '',
    render: () => <TextArea defaultValue="Notes" {...props} />,
  })),
  ...each('PasswordToggleField', fieldFrame, (props) => ({
    control: 'button',
    border: '',
    render: () => (
      <PasswordToggleField.Root {...props}>
        <PasswordToggleField.Input defaultValue="secret" />
        <PasswordToggleField.Toggle />
      </PasswordToggleField.Root>
    ),
  })),
  ...each('OneTimePasswordField', fieldFrame, (props) => ({
    control: 'input',
    border: 'input',
    render: () => (
      <OneTimePasswordField.Root defaultValue="1" {...props}>
        <OneTimePasswordField.Input />
      </OneTimePasswordField.Root>
    ),
  })),
  ...each(
    'Select',
    trigger,
    ({ value, variant }) => ({
      control: 'button',
      render: () => (
        <Select.Root value={value}>
          <Select.Trigger placeholder="Fruit" variant={variant} />
          <Select.Content>
            <Select.Item value="pear">Pear</Select.Item>
          </Select.Content>
        </Select.Root>
      ),
    }),
    { empty: { value: '' }, filled: { value: 'pear' } },
  ),
  ...each('Combobox', fieldFrame, (props) => ({
    control: 'bdi + *',
    border: '',
    render: () => <Combobox aria-label="Fruit" multiple items={ITEMS} value={['pear']} {...props} />,
  })),
  ...each('NumberField', fieldFrame, (props) => ({
    control: 'button',
    border: '',
    render: () => <NumberField defaultValue={5} {...props} />,
  })),
  ...each('DatePicker', fieldFrame, (props) => ({
    control: 'button',
    border: '',
    render: () => <DatePicker {...props} />,
  })),
  { name: 'DatePicker with its message', render: () => <DatePicker value="2026-03-15" min="2026-04-01" /> },
  ...each('FileField', fieldFrame, (props) => ({
    control: 'input',
    border: '.dz-FileField-Zone',
    render: () => <FileField defaultValue={[new File([], 'notes.txt')]} {...props} />,
  })),
  {
    name: 'Calendar',
    control: '[data-date="2026-03-11"]',
    indicator: '[data-selected]',
    render: () => <Calendar range value={{ start: '2026-03-10', end: '2026-03-12' }} />,
  },
  {
    name: 'Form',
    render: () => (
      <Form.Root validationErrors={{ name: 'That name is taken.' }}>
        <Form.Field name="name">
          <Form.Label>Name</Form.Label>
          <Form.Control />
          <Form.Description>Shown to your team.</Form.Description>
          <Form.Message />
        </Form.Field>
      </Form.Root>
    ),
  },
];
