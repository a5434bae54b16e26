import { useState, type ReactElement } from 'react';
import { Button, Flex, Form, OneTimePasswordField, Strong } from '../../../src/index.ts';
import { Step } from './Step.tsx';

const CODE = '123456';

interface VerificationProps {
  email: string;
  onDone: () => void;
  onBack: () => void;
}

export function Verification({ email, onDone, onBack }: VerificationProps): ReactElement {
  const [errors, setErrors] = useState<Form.ValidationErrors>();
  return (
    <>
      <Step title="Check your email">
        We sent a six-digit code to <Strong>{email}</Strong>.
      </Step>
      <Form.Root
        validationErrors={errors}
        onSubmit={(event, { code }) => {
          event.preventDefault();
          if (code === CODE) onDone();
          else setErrors({ code: 'That code is wrong. Check it and try again.' });
        }}
      >
        <Form.Field name="code">
          <Form.Label>Code</Form.Label>
          <OneTimePasswordField.Root size="3" required autoFocus autoSubmit>
            {Array.from(CODE, (_, index) => (
              <OneTimePasswordField.Input key={index} />
            ))}
            <OneTimePasswordField.HiddenInput />
          </OneTimePasswordField.Root>
          <Form.Description>In this example the code is {CODE}.</Form.Description>
          <Form.Message />
        </Form.Field>
        <Flex direction="column" gap="3" mt="1">
          <Form.Submit size="3">Verify</Form.Submit>
          <Button type="button" size="3" variant="soft" color="gray" onClick={onBack}>
            Back
          </Button>
        </Flex>
      </Form.Root>
    </>
  );
}
