'use client';

import { Form, Text } from 'dozen-ui';
import { useState } from 'react';
import { z } from 'zod';

const booking = z.object({
  nights: z.coerce.number().int('Enter whole nights.').min(2, 'Stay two nights or more.'),
  pet: z.object({ name: z.string().min(1, 'Enter a name.') }),
});

export default function Example(): React.JSX.Element {
  const [summary, setSummary] = useState('');
  return (
    <Form.Root
      schema={booking}
      style={{ maxWidth: '22rem' }}
      onSubmit={(event, { nights, pet }) => {
        event.preventDefault();
        setSummary(`Booked ${nights} nights for ${pet.name}.`);
      }}
    >
      <Form.Field name="nights">
        <Form.Label>Nights</Form.Label>
        <Form.Control inputMode="numeric" defaultValue="3" />
        <Form.Message />
      </Form.Field>
      <Form.Field name="pet.name">
        <Form.Label>Your pet’s name</Form.Label>
        <Form.Control />
        <Form.Message />
      </Form.Field>
      <Form.Submit>Book the kennel</Form.Submit>
      <Text role="status" size="2">
        {summary}
      </Text>
    </Form.Root>
  );
}
