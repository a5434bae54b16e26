import {
  Button,
  Card,
  Combobox,
  DatePicker,
  FileField,
  Flex,
  Form,
  Grid,
  Heading,
  type ComboboxItem,
} from 'dozen-ui';
import { useMemo, type ReactElement } from 'react';
import { Link, redirect, Form as RouterForm, useNavigation } from 'react-router';
import { z } from 'zod';
import { invoiceSchema, MOST_BYTES } from '../invoice.ts';
import { addInvoice, CUSTOMERS, isTaken, nextNumber } from '../invoices.server.ts';
import { LANGUAGES, useLanguage } from '../languages/index.ts';
import { LineItems } from '../parts/LineItems.tsx';
import { readPreferences } from '../preferences.server.ts';
import type { Route } from './+types/new-invoice.ts';

export function loader(): { customers: ComboboxItem[]; number: string; today: string } {
  return {
    customers: CUSTOMERS.map((name) => ({ value: name, label: name })),
    number: nextNumber(),
    today: new Date().toISOString().slice(0, 10),
  };
}

export async function action({
  request,
}: Route.ActionArgs): Promise<Response | { errors: Form.ValidationErrors }> {
  const { words } = LANGUAGES[(await readPreferences(request)).language];
  const result = invoiceSchema(words).safeParse(valuesOf(await request.formData()));
  if (!result.success) {
    return {
      errors: Object.fromEntries(
        result.error.issues.map(({ path, message }) => [z.core.toDotPath(path), message]),
      ),
    };
  }
  const { number, attachment } = result.data;
  if (isTaken(number)) return { errors: { number: words.errors.taken } };
  addInvoice({ ...result.data, status: 'draft', attachment: attachment?.name });
  return redirect(`/invoices/${number}`);
}

/** Gathers `lines[0].price` and its like into a list, as Form does for the schema in the browser. */
function valuesOf(form: FormData) {
  const lines = [];
  for (let index = 0; form.has(`lines[${index}].description`); index++) {
    const [description, quantity, price] = ['description', 'quantity', 'price'].map((name) =>
      form.get(`lines[${index}].${name}`),
    );
    lines.push({ description, quantity, price });
  }
  const file = form.get('attachment');
  return {
    ...Object.fromEntries(form),
    lines,
    attachment: file instanceof File && file.name ? file : undefined,
  };
}

export default function NewInvoice({ loaderData, actionData }: Route.ComponentProps): ReactElement {
  const { words } = useLanguage();
  const schema = useMemo(() => invoiceSchema(words), [words]);
  const pending = useNavigation().formAction === '/invoices/new';

  return (
    <Flex direction="column" gap="5" width="100%" maxWidth="48rem" mx="auto">
      <Heading size="7">{words.newInvoice}</Heading>
      <Form.Root asChild schema={schema} pending={pending} validationErrors={actionData?.errors}>
        <RouterForm method="post" encType="multipart/form-data">
          <Card>
            <Grid columns={{ initial: '1', xs: '2' }} gap="4">
              <Form.Field name="customer">
                <Form.Label>{words.customer}</Form.Label>
                <Combobox required items={loaderData.customers} />
                <Form.Message />
              </Form.Field>
              <Form.Field name="number">
                <Form.Label>{words.number}</Form.Label>
                <Form.Control required defaultValue={loaderData.number} />
                <Form.Message />
              </Form.Field>
              <Form.Field name="issued">
                <Form.Label>{words.issued}</Form.Label>
                <DatePicker required defaultValue={loaderData.today} />
                <Form.Message />
              </Form.Field>
              <Form.Field name="due">
                <Form.Label>{words.due}</Form.Label>
                <DatePicker required />
                <Form.Message />
              </Form.Field>
            </Grid>
          </Card>
          <Card>
            <LineItems />
          </Card>
          <Form.Field name="attachment">
            <Form.Label>{words.attachment}</Form.Label>
            <FileField accept=".pdf,image/*" maxSize={MOST_BYTES} />
            <Form.Description>{words.attachmentHint}</Form.Description>
            <Form.Message />
          </Form.Field>
          <Flex justify="end" gap="3" wrap="wrap">
            <Button asChild variant="plain">
              <Link to="/">{words.cancel}</Link>
            </Button>
            <Form.Submit>{words.save}</Form.Submit>
          </Flex>
        </RouterForm>
      </Form.Root>
    </Flex>
  );
}
