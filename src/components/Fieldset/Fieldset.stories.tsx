import type { Meta, StoryObj } from '@storybook/react-vite';
import * as CheckboxGroup from '../CheckboxGroup/CheckboxGroup.tsx';
import * as Form from '../Form/Form.tsx';
import { Grid } from '../Grid/Grid.tsx';
import * as Fieldset from './Fieldset.tsx';

const meta: Meta<typeof Fieldset.Root> = {
  title: 'Forms/Fieldset',
  component: Fieldset.Root,
  subcomponents: { Legend: Fieldset.Legend, Description: Fieldset.Description, Message: Fieldset.Message },
};
export default meta;

type Story = StoryObj<typeof Fieldset.Root>;

function Address({ error, ...props }: Fieldset.RootProps & { error?: string }) {
  return (
    <Form.Root>
      <Fieldset.Root name="address" maxWidth="28rem" {...props}>
        <Fieldset.Legend>Delivery address</Fieldset.Legend>
        <Fieldset.Description>We deliver on weekdays.</Fieldset.Description>
        <Grid columns="3" gap="4">
          <Form.Field name="address.street" gridColumn="1 / -1">
            <Form.Label>Street</Form.Label>
            <Form.Control defaultValue="12 Harbour Lane" />
          </Form.Field>
          <Form.Field name="address.town" gridColumn="span 2">
            <Form.Label>Town</Form.Label>
            <Form.Control defaultValue="Whitby" />
          </Form.Field>
          <Form.Field name="address.postcode">
            <Form.Label>Postcode</Form.Label>
            <Form.Control defaultValue="YO21 3PU" />
          </Form.Field>
        </Grid>
        <CheckboxGroup.Root name="address.notes" aria-label="If nobody is in" defaultValue={['porch']}>
          <CheckboxGroup.Item value="porch">Leave it in the porch</CheckboxGroup.Item>
          <CheckboxGroup.Item value="neighbour">Try a neighbour</CheckboxGroup.Item>
        </CheckboxGroup.Root>
        <Fieldset.Message>{error}</Fieldset.Message>
      </Fieldset.Root>
    </Form.Root>
  );
}

export const Default: Story = { render: (args) => <Address {...args} /> };

export const Invalid: Story = {
  render: (args) => <Address {...args} error="That postcode is not in this town." />,
};

export const Disabled: Story = { ...Default, args: { disabled: true } };
