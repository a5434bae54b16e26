'use client';

import { Button, Flex, Form, Switch, TextArea } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return (
    <Form.Root style={{ maxWidth: '22rem' }} onSubmit={(event) => event.preventDefault()}>
      <Form.Field name="email">
        <Form.Label>Email</Form.Label>
        <Form.Control type="email" autoComplete="email" required />
        <Form.Description>We reply within a day.</Form.Description>
        <Form.Message />
      </Form.Field>
      <Form.Field name="question">
        <Form.Label>Question</Form.Label>
        <TextArea required minLength={10} resize="vertical" />
        <Form.Message />
      </Form.Field>
      <Form.Field name="copy">
        <Form.Label>Send me a copy</Form.Label>
        <Switch defaultChecked />
        <Form.Description>It goes to the address above.</Form.Description>
      </Form.Field>
      <Flex gap="3">
        <Form.Submit>Send question</Form.Submit>
        <Button type="reset" variant="soft" color="gray">
          Clear
        </Button>
      </Flex>
    </Form.Root>
  );
}
