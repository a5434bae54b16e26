import type { ReactElement, SyntheticEvent } from 'react';
import { vi, type Mock } from 'vitest';
import { page, type Locator } from 'vitest/browser';
import * as Form from '../../src/components/Form/Form.tsx';

type Submit = (event: SyntheticEvent<HTMLFormElement, SubmitEvent>, value: unknown) => void;

/** A submit handler that keeps the page where it is. */
export const submitSpy = (): Mock<Submit> => vi.fn<Submit>((event) => event.preventDefault());

/** A form with a Send button. */
export function TestForm({ children, ...props }: Form.RootProps<unknown>): ReactElement {
  return (
    <Form.Root onSubmit={props.action ? undefined : (event) => event.preventDefault()} {...props}>
      {children}
      <Form.Submit>Send</Form.Submit>
    </Form.Root>
  );
}

type EntryProps = Form.ControlProps & { name: string; field?: Partial<Form.FieldProps> };

/** A field labelled with its name, which ends with a bare Message. */
export function Entry({ name, field, children, ...control }: EntryProps): ReactElement {
  return (
    <Form.Field name={name} {...field}>
      <Form.Label>{name}</Form.Label>
      <Form.Control {...control} />
      {children}
      <Form.Message />
    </Form.Field>
  );
}

/** A rule that the test answers, one function for each call. */
export function slowRule(): { rule: Mock<Form.Rule>; answers: ((matches: boolean) => void)[] } {
  const answers: ((matches: boolean) => void)[] = [];
  return { rule: vi.fn<Form.Rule>(() => new Promise((resolve) => answers.push(resolve))), answers };
}

export const box = (name: string): Locator => page.getByRole('textbox', { name, exact: true });
export const send = (): Promise<void> => page.getByRole('button', { name: 'Send' }).click();
export const form = (): HTMLFormElement => document.forms[0] as HTMLFormElement;
/** The errors on show. */
export const alerts = (): string[] =>
  [...document.querySelectorAll('[role=alert],.dz-Form-Message:not([role=status])')].map(({ textContent }) =>
    textContent.trim(),
  );
/** What the page's live regions hold for a screen reader to say. */
export const announced = (): string[] =>
  [...document.querySelectorAll('[role=alert],[aria-live] > *')].map(({ textContent }) => textContent.trim());
