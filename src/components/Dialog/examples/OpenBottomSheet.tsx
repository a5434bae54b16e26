'use client';

import { Button, Dialog, Form } from 'dozen-ui';
import { useState } from 'react';

export default function Example(): React.JSX.Element {
  const [isOpen, setIsOpen] = useState(false);
  return (
    <Dialog.Root open={isOpen} onOpenChange={setIsOpen}>
      <Dialog.Trigger>
        <Button variant="soft">Rename</Button>
      </Dialog.Trigger>
      <Dialog.Content side="bottom">
        <Dialog.Title>Rename the project</Dialog.Title>
        <Form.Root
          onSubmit={(event) => {
            event.preventDefault();
            setIsOpen(false);
          }}
        >
          <Form.Field name="name">
            <Form.Label>Name</Form.Label>
            <Form.Control placeholder="Atlas" required />
            <Form.Message />
          </Form.Field>
          <Form.Submit>Save</Form.Submit>
        </Form.Root>
      </Dialog.Content>
    </Dialog.Root>
  );
}
