import { Profiler, StrictMode, useState } from 'react';
import { createPortal } from 'react-dom';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { devtools } from '../../../tests/helpers/browser.ts';
import { conformance } from '../../../tests/helpers/conformance.tsx';
import { renderThemed } from '../../../tests/helpers/render.tsx';
import { takeWarnings } from '../../../tests/helpers/warnings.ts';
import { Button } from '../Button/Button.tsx';
import { TextArea } from '../TextArea/TextArea.tsx';
import * as Form from './Form.tsx';
import {
  alerts,
  box,
  Entry,
  form,
  send,
  slowRule,
  submitSpy,
  TestForm,
} from '../../../tests/helpers/form.tsx';

const inField = (part: React.ReactNode) => (
  <Form.Root>
    <Form.Field name="a">{part}</Form.Field>
  </Form.Root>
);

conformance('Form.Root', (props) => <Form.Root {...props} />, { asChild: <form /> });
conformance(
  'Form.Field',
  (props) => (
    <Form.Root>
      <Form.Field name="a" {...props} />
    </Form.Root>
  ),
  { asChild: <fieldset /> },
);
conformance('Form.Label', (props) => inField(<Form.Label {...props} />), {
  asChild: <span />,
});
conformance('Form.Control', (props) => inField(<Form.Control {...props} />), { asChild: <textarea /> });
conformance('Form.Description', (props) => inField(<Form.Description {...props} />), {
  asChild: <div />,
});
conformance('Form.Message', (props) => inField(<Form.Message forceMatch {...props} />), {
  asChild: <div />,
});
conformance('Form.Submit', (props) => inField(<Form.Submit {...props} />), { asChild: <button /> });

describe('wiring', () => {
  test('ties the label, description and messages to the control', async () => {
    await renderThemed(
      <StrictMode>
        <TestForm>
          <Entry name="email" type="email" required>
            <Form.Description>For receipts.</Form.Description>
          </Entry>
        </TestForm>
      </StrictMode>,
    );
    const email = box('email');
    const field = email.element().parentElement!.parentElement!;
    await expect.element(email).toHaveAccessibleDescription('For receipts.');
    expect(field.matches('[data-valid],[data-invalid]')).toBe(false);

    await send();
    await expect.element(email).toHaveAccessibleDescription('This field is required. For receipts.');
    await expect.element(email).toHaveAttribute('aria-invalid', 'true');
    expect(document.querySelectorAll('[data-invalid]')).toHaveLength(3);

    await email.fill('ada@example.com');
    await expect.element(email).toHaveAccessibleDescription('For receipts.');
    await expect.element(email).not.toHaveAttribute('aria-invalid');
    expect(field.matches('[data-valid]')).toBe(true);
  });

  test("follows a control's own id, through asChild too, and gives no id twice", async () => {
    await renderThemed(
      <TestForm>
        <Entry name="own" id="mine">
          <Form.Control name="second" aria-label="Second" />
        </Entry>
        <Form.Field name="bio">
          <Form.Label>bio</Form.Label>
          <Form.Control asChild>
            <TextArea />
          </Form.Control>
          <Form.Control name="third" aria-label="Third" />
        </Form.Field>
        <Form.Field name="plain">
          <Form.Label>plain</Form.Label>
          <Form.Control asChild>
            <input id="theirs" />
          </Form.Control>
        </Form.Field>
      </TestForm>,
    );
    await expect.element(box('own')).toHaveAttribute('id', 'mine');
    await expect.element(box('plain')).toHaveAttribute('name', 'plain');
    expect(box('bio').element().localName).toBe('textarea');
    const ids = [...form().querySelectorAll('[id]')].map(({ id }) => id);
    expect(new Set(ids).size).toBe(ids.length);
  });

  test("a user's own control joins through the hook", async () => {
    function Stars() {
      const [stars, setStars] = useState('');
      const { controlProps, name, notifyChange } = Form.useField({}, { group: true });
      return (
        <div role="group" {...controlProps}>
          <button type="button" onClick={() => (setStars('5'), notifyChange())}>
            Five
          </button>
          <input type="hidden" name={name} value={stars} />
        </div>
      );
    }
    const onSubmit = submitSpy();
    await renderThemed(
      <TestForm onSubmit={onSubmit}>
        <Form.Field name="stars">
          <Form.Label>Rating</Form.Label>
          <Stars />
          <Form.Message match={(value) => !value}>Rate it.</Form.Message>
        </Form.Field>
      </TestForm>,
    );
    await send();
    await expect.element(page.getByRole('group', { name: 'Rating' })).toHaveAccessibleDescription('Rate it.');
    await expect.element(page.getByRole('button', { name: 'Five' })).toHaveFocus();
    await userEvent.keyboard('{Enter}');
    await expect.poll(alerts).toEqual([]);
    await send();
    expect(onSubmit.mock.calls.map(([, value]) => value)).toEqual([{ stars: '5' }]);
  });

  test('warns of misuse and still renders', async () => {
    await renderThemed(
      <Form.Field name="a" validateOn={'never' as never}>
        <Form.Label>a</Form.Label>
        <Form.Control />
        <Form.Message match={'required' as never} />
      </Form.Field>,
    );
    await expect.element(box('a')).toBeVisible();
    expect(takeWarnings()).toEqual([
      expect.stringContaining('not a valid validateOn'),
      expect.stringContaining('outside a Form.Root'),
      expect.stringContaining('not a valid match'),
    ]);
  });
});

describe('messages', () => {
  test('a bare one shows what no neighbour does, and one outside the field shows everything', async () => {
    await renderThemed(
      <TestForm messages={{ tooShort: ({ minLength }) => `Mindestens ${minLength}.` }}>
        <Entry name="code" minLength={4} pattern="\d*">
          <Form.Message match="patternMismatch">Digits only.</Form.Message>
          <Form.Message match={(value) => value.startsWith('x')}>
            <b>No x.</b>
          </Form.Message>
        </Entry>
        <Form.Message name="code" />
      </TestForm>,
    );
    await userEvent.type(box('code'), 'xy{Enter}');
    await expect
      .poll(alerts)
      .toEqual(['Digits only.', 'No x.', 'Mindestens 4.', 'Mindestens 4. Digits only. No x.']);
  });

  test('has default texts, forceMatch, and a match for valid', async () => {
    await renderThemed(
      <TestForm>
        <Entry name="age" type="number" min={18} defaultValue={3}>
          <Form.Message match="rangeUnderflow" />
          <Form.Message match="valid">Welcome.</Form.Message>
          <Form.Message match="typeMismatch" forceMatch>
            Forced.
          </Form.Message>
        </Entry>
      </TestForm>,
    );
    expect(alerts()).toEqual(['Forced.']);
    await send();
    await expect.poll(alerts).toEqual(['Enter 18 or more.', 'Forced.']);
    await page.getByRole('spinbutton').fill('20');
    await expect.element(page.getByRole('status')).toHaveTextContent('Welcome.');
  });

  test('ValidityState gets nothing until the field is judged', async () => {
    await renderThemed(
      <TestForm>
        <Entry name="a" required />
        <Form.ValidityState name="a">
          {(validity) => <output>{`${validity?.valueMissing} ${validity?.valid}`}</output>}
        </Form.ValidityState>
      </TestForm>,
    );
    const output = page.getByRole('status');
    await expect.element(output).toHaveTextContent('undefined undefined');
    await send();
    await expect.element(output).toHaveTextContent('true false');
    await box('a').fill('x');
    await expect.element(output).toHaveTextContent('false true');
  });

  test('a control with no Message blocks, and the browser explains', async () => {
    const [onSubmit, onInvalid] = [submitSpy(), vi.fn()];
    await renderThemed(
      <TestForm onSubmit={onSubmit} onInvalid={onInvalid}>
        <input aria-label="loose" required />
      </TestForm>,
    );
    const report = vi.spyOn(HTMLInputElement.prototype, 'reportValidity');
    await send();
    await expect.element(box('loose')).toHaveFocus();
    expect([report, onInvalid, onSubmit].map((spy) => spy.mock.calls.length)).toEqual([1, 1, 0]);
  });

  test("shows the app's own setCustomValidity, and tells the browser of a rule", async () => {
    await renderThemed(
      <TestForm>
        <Entry name="a" />
        <Entry name="b">
          <Form.Message match={(value) => !value}>Empty.</Form.Message>
        </Entry>
      </TestForm>,
    );
    (box('a').element() as HTMLInputElement).setCustomValidity('Mine.');
    await send();
    await expect.poll(alerts).toEqual(['Mine.', 'Empty.']);
    expect((box('b').element() as HTMLInputElement).validationMessage).toBe('Empty.');
    await box('b').fill('x');
    expect(box('b').element().matches(':valid')).toBe(true);
  });
});

describe('submit', () => {
  test('runs the rules of untouched fields, and focuses the first invalid one', async () => {
    const onSubmit = submitSpy();
    await renderThemed(
      <TestForm onSubmit={onSubmit}>
        <Entry name="fine" />
        <Entry name="off" disabled required>
          <Form.Message match={() => true}>Off.</Form.Message>
        </Entry>
        <Entry name="ruled">
          <Form.Message match={async (value) => !value}>Empty.</Form.Message>
        </Entry>
        <Entry name="last" required />
      </TestForm>,
    );
    await box('fine').fill('kept');
    await send();
    await expect.element(box('ruled')).toHaveFocus();
    expect(alerts()).toEqual(['Empty.', 'This field is required.']);
    expect(onSubmit).not.toHaveBeenCalled();
    await expect.element(box('fine')).toHaveValue('kept');
  });

  test('onInvalid can keep the focus where it is', async () => {
    await renderThemed(
      <TestForm onInvalid={(event) => event.preventDefault()}>
        <Entry name="a" required />
      </TestForm>,
    );
    await send();
    await expect.poll(alerts).toHaveLength(1);
    await expect.element(page.getByRole('button')).toHaveFocus();
  });

  test('waits for async rules, then submits once with the submitter', async () => {
    const { rule, answers } = slowRule();
    const onSubmit = submitSpy();
    await renderThemed(
      <TestForm onSubmit={onSubmit}>
        <Entry name="user" defaultValue="ada">
          <Form.Message match={rule} />
        </Entry>
        <Form.Submit name="intent" value="publish">
          Publish
        </Form.Submit>
      </TestForm>,
    );
    const publish = page.getByRole('button', { name: 'Publish' });
    await publish.click();
    await expect.element(publish).toHaveAttribute('aria-busy', 'true');
    await expect.element(page.getByRole('button', { name: 'Send' })).toHaveAttribute('aria-busy', 'false');
    await userEvent.keyboard('{Enter}');
    form().requestSubmit();
    expect(onSubmit).not.toHaveBeenCalled();

    answers[0]!(false);
    await expect.element(publish).not.toHaveAttribute('aria-busy');
    expect(rule).toHaveBeenCalledOnce();
    expect(onSubmit).toHaveBeenCalledOnce();
    expect(onSubmit.mock.calls[0]![0].nativeEvent.submitter).toBe(publish.element());
    expect(onSubmit.mock.calls[0]![1]).toEqual({ user: 'ada', intent: 'publish' });
  });

  test('a rule that answers at once, in a promise, still submits', async () => {
    const onSubmit = submitSpy();
    await renderThemed(
      <TestForm onSubmit={onSubmit}>
        <Entry name="a">
          <Form.Message match={async () => false} />
        </Entry>
      </TestForm>,
    );
    await send();
    await expect.poll(() => onSubmit).toHaveBeenCalledOnce();
  });

  test('drops a stale answer', async () => {
    const { rule, answers } = slowRule();
    await renderThemed(
      <TestForm validateOn="change">
        <Entry name="user">
          <Form.Message match={rule}>Taken.</Form.Message>
        </Entry>
      </TestForm>,
    );
    await userEvent.type(box('user'), 'ab');
    answers[1]!(false);
    await expect.element(box('user')).toHaveAttribute('data-valid');
    answers[0]!(true);
    await userEvent.tab();
    expect(alerts()).toEqual([]);
    expect(rule).toHaveBeenCalledTimes(2);
  });

  test('an edit calls off a waiting submit, and a silent change is checked again', async () => {
    const { rule, answers } = slowRule();
    const onSubmit = submitSpy();
    await renderThemed(
      <TestForm onSubmit={onSubmit}>
        <Entry name="user">
          <Form.Message match={rule}>Taken.</Form.Message>
        </Entry>
      </TestForm>,
    );
    await userEvent.type(box('user'), 'ada{Enter}m');
    await expect.element(page.getByRole('button')).not.toHaveAttribute('aria-busy');
    answers[0]!(false);

    await send();
    (box('user').element() as HTMLInputElement).value = 'admin';
    answers[1]!(false);
    await expect.poll(() => rule.mock.calls.map(([value]) => value)).toEqual(['ada', 'adam', 'admin']);
    answers[2]!(true);
    await expect.poll(alerts).toEqual(['Taken.']);
    expect(onSubmit).not.toHaveBeenCalled();
  });

  test.for(['throws', 'rejects'])('a rule that %s blocks, says so, and is tried again', async (how) => {
    const onSubmit = submitSpy();
    const fail = () => {
      throw new Error('offline');
    };
    const rule = vi
      .fn<Form.Rule>(() => false)
      .mockImplementationOnce(how === 'throws' ? fail : async () => fail());
    await renderThemed(
      <TestForm onSubmit={onSubmit}>
        <Entry name="a">
          <Form.Message match={rule}>Taken.</Form.Message>
        </Entry>
      </TestForm>,
    );
    await send();
    await expect.poll(alerts).toEqual(['This could not be checked. Try again.']);
    expect(takeWarnings()).toEqual([expect.stringContaining('offline')]);
    expect(onSubmit).not.toHaveBeenCalled();
    await send();
    expect(onSubmit).toHaveBeenCalledOnce();
  });

  test('a cross-field rule follows the field that it reads, and no other', async () => {
    const differs = vi.fn(async (value: string, data: FormData) => value !== data.get('password'));
    await renderThemed(
      <TestForm>
        <Entry name="password" defaultValue="a" />
        <Entry name="again" defaultValue="ab">
          <Form.Message match={differs}>Different.</Form.Message>
        </Entry>
        <Entry name="other" />
      </TestForm>,
    );
    await send();
    await expect.poll(alerts).toEqual(['Different.']);
    await box('other').fill('x');
    expect(differs).toHaveBeenCalledOnce();
    await box('password').fill('ab');
    await expect.element(box('again')).toHaveAttribute('data-valid');
  });

  test("a rule gets the value under the field's name, among several controls", async () => {
    const rule = vi.fn<Form.Rule>(() => false);
    await renderThemed(
      <TestForm>
        <Form.Field name="phone">
          <Form.Control name="prefix" defaultValue="+44" />
          <Form.Control defaultValue="20" />
          <Form.Message match={rule} />
        </Form.Field>
      </TestForm>,
    );
    await send();
    expect(rule.mock.calls.map(([value]) => value)).toEqual(['20']);
  });

  test('validates in a portal to another window', async () => {
    const frame = document.body.appendChild(document.createElement('iframe'));
    onTestFinished(() => frame.remove());
    const { body } = frame.contentDocument!;
    const onSubmit = submitSpy();
    await renderThemed(
      createPortal(
        <TestForm onSubmit={onSubmit}>
          <Entry name="a" required />
        </TestForm>,
        body,
      ),
    );
    body.querySelector('button')!.click();
    await expect.poll(() => body.textContent).toContain('required');
    expect(onSubmit).not.toHaveBeenCalled();
  });

  test('formNoValidate skips the checks, and a removed field no longer blocks', async () => {
    const onSubmit = submitSpy();
    const ui = (shown: boolean) => (
      <TestForm onSubmit={onSubmit}>
        {shown && (
          <Entry name="a" required>
            <Form.Message match={() => true} />
          </Entry>
        )}
        <Button formNoValidate>Draft</Button>
      </TestForm>
    );
    const { rerender } = await renderThemed(ui(true));
    await page.getByRole('button', { name: 'Draft' }).click();
    expect(alerts()).toEqual([]);
    await send();
    expect(onSubmit).toHaveBeenCalledOnce();
    await rerender(ui(false));
    await send();
    expect(onSubmit).toHaveBeenCalledTimes(2);
  });

  test("around a router's form, the router hears only of a valid submit", async () => {
    const navigate = submitSpy();
    // A router composes a new ref at each render.
    const RouterForm = ({ ref, onSubmit, ...props }: any) => (
      <form
        {...props}
        ref={(node) => ref(node)}
        onSubmit={(event) => (onSubmit(event), navigate(event, 0))}
      />
    );
    await renderThemed(
      <Form.Root asChild>
        <RouterForm>
          <Entry name="a">
            <Form.Message match={async (value) => !value}>Empty.</Form.Message>
          </Entry>
          <Form.Submit asChild>
            <Button variant="soft">Send</Button>
          </Form.Submit>
        </RouterForm>
      </Form.Root>,
    );
    await send();
    await expect.poll(alerts).toEqual(['Empty.']);
    expect(navigate).not.toHaveBeenCalled();
    await userEvent.keyboard('x{Enter}');
    await expect.poll(() => navigate).toHaveBeenCalledOnce();
  });

  test('the submit of a form in a portal is not its own', async () => {
    const [outer, inner] = [submitSpy(), submitSpy()];
    await renderThemed(
      <Form.Root onSubmit={outer}>{createPortal(<TestForm onSubmit={inner} />, document.body)}</Form.Root>,
    );
    await send();
    expect([outer.mock.calls.length, inner.mock.calls.length]).toEqual([0, 1]);
  });

  test('a form that the app empties after a submit shows no errors', async () => {
    function Chat() {
      const [text, setText] = useState('');
      return (
        <TestForm onSubmit={(event) => (event.preventDefault(), setText(''))}>
          <Entry name="text" required value={text} onChange={(event) => setText(event.target.value)} />
        </TestForm>
      );
    }
    await renderThemed(<Chat />);
    await userEvent.type(box('text'), 'hi{Enter}');
    await expect.element(box('text')).toHaveValue('');
    await expect.element(box('text')).not.toHaveAttribute('data-valid');
    expect(alerts()).toEqual([]);
  });
});

describe('timing', () => {
  test('each field has its own validateOn', async () => {
    await renderThemed(
      <TestForm validateOn="blur">
        <Entry name="blur" minLength={3} />
        <Entry name="change" minLength={4} field={{ validateOn: 'change' }} />
        <Entry name="submit" minLength={5} field={{ validateOn: 'submit' }} />
      </TestForm>,
    );
    await userEvent.type(box('blur'), 'a');
    expect(alerts()).toEqual([]);
    await userEvent.keyboard('{Tab}a');
    await expect.poll(alerts).toEqual(['Use at least 3 characters.', 'Use at least 4 characters.']);
    await userEvent.keyboard('{Tab}a{Tab}');
    expect(alerts()).toHaveLength(2);
  });

  test('a message on blur does not move a button from under the pointer', async () => {
    const onClick = vi.fn();
    await renderThemed(
      <TestForm validateOn="blur">
        <Entry name="a" required />
        <Button type="button" onClick={onClick}>
          Cancel
        </Button>
      </TestForm>,
    );
    await box('a').click();
    await page.getByRole('button', { name: 'Cancel' }).click({ position: { x: 20, y: 3 }, delay: 60 });
    await expect.poll(alerts).toHaveLength(1);
    expect(onClick).toHaveBeenCalledOnce();
  });

  test('aria shows errors live and does not block, but a native field still does', async () => {
    const onSubmit = submitSpy();
    await renderThemed(
      <TestForm validationBehavior="aria" onSubmit={onSubmit}>
        <Entry name="soft" minLength={3} />
        <Entry name="hard" required field={{ validationBehavior: 'native' }} />
      </TestForm>,
    );
    await userEvent.type(box('soft'), 'a');
    await expect.poll(alerts).toEqual(['Use at least 3 characters.']);
    await send();
    await expect.element(box('hard')).toHaveFocus();
    await userEvent.keyboard('x{Enter}');
    expect(onSubmit).toHaveBeenCalledOnce();
    expect(alerts()).toHaveLength(1);
  });

  test('IME text is judged when it is confirmed', async () => {
    const rule = vi.fn((value: string) => value !== '名');
    await renderThemed(
      <TestForm validateOn="change">
        <Entry name="a">
          <Form.Message match={rule} />
        </Entry>
      </TestForm>,
    );
    await box('a').click();
    await devtools('Input.imeSetComposition', { text: 'な', selectionStart: 1, selectionEnd: 1 });
    await devtools('Input.insertText', { text: '名' });
    await expect.element(box('a')).toHaveAttribute('data-valid');
    expect(rule.mock.calls.map(([value]) => value)).toEqual(['名']);
  });

  test('a controlled native select keeps its choice', async () => {
    function Plan() {
      const [plan, setPlan] = useState('');
      return (
        <Form.Field name="plan">
          <Form.Control asChild>
            <select required value={plan} onChange={(event) => setPlan(event.target.value)}>
              <option />
              <option>Pro</option>
            </select>
          </Form.Control>
          <Form.Message />
        </Form.Field>
      );
    }
    await renderThemed(
      <TestForm>
        <Plan />
      </TestForm>,
    );
    await send();
    await userEvent.keyboard('P');
    await expect.poll(alerts).toEqual([]);
    await expect.element(page.getByRole('combobox')).toHaveValue('Pro');
  });

  test('reset restores values, clears errors and calls off a waiting submit', async () => {
    const { rule, answers } = slowRule();
    const onSubmit = submitSpy();
    await renderThemed(
      <TestForm onSubmit={onSubmit} validationErrors={{ b: 'Refused.' }}>
        <Entry name="a" defaultValue="first">
          <Form.Message match={rule} />
        </Entry>
        <Entry name="b" required />
      </TestForm>,
    );
    await box('a').fill('second');
    await send();
    await expect.poll(alerts).toEqual(['This field is required. Refused.']);
    form().reset();
    answers[0]!(true);
    await expect.poll(alerts).toEqual([]);
    await expect.element(box('a')).toHaveValue('first');
    await expect.element(page.getByRole('button')).not.toHaveAttribute('aria-busy');
    expect(onSubmit).not.toHaveBeenCalled();
  });

  test('tells whether it is valid without showing a message', async () => {
    const Valid = () => <output>{String(Form.useValid())}</output>;
    const ui = (watched: boolean) => (
      <TestForm>
        <Entry name="a" required>
          <Form.Message match={async (value) => value === 'bad'} />
        </Entry>
        {watched && <Valid />}
      </TestForm>
    );
    const { rerender } = await renderThemed(ui(false));
    for (const [text, valid] of [
      ['', false],
      ['bad', false],
      ['good', true],
    ] as const) {
      await box('a').fill(text);
      expect(await Form.checkValidity(form())).toBe(valid);
    }
    await rerender(ui(true));
    await expect.element(page.getByRole('status')).toHaveTextContent('true');
    await box('a').fill('');
    await expect.element(page.getByRole('status')).toHaveTextContent('false');
    expect(alerts()).toEqual([]);
  });
});

test('a keystroke in a form of 200 fields renders only that field', async () => {
  const rendered = new Set<string>();
  const names = Array.from({ length: 200 }, (_, index) => `f${index}`);
  await renderThemed(
    <TestForm validateOn="change">
      {names.map((name) => (
        <Profiler key={name} id={name} onRender={(id) => rendered.add(id)}>
          <Entry name={name} required>
            <Form.Message match={(value) => value === 'x'}>No x.</Form.Message>
          </Entry>
        </Profiler>
      ))}
    </TestForm>,
  );
  const type = async (name: string, count: number) => {
    form().querySelector<HTMLElement>(`[name=${name}]`)!.focus();
    rendered.clear();
    await userEvent.keyboard('x');
    await expect.poll(() => alerts().filter((text) => text === 'No x.')).toHaveLength(count);
    expect([...rendered]).toEqual([name]);
  };
  await type('f7', 1);
  form().requestSubmit();
  await expect.poll(alerts).toHaveLength(200);
  await type('f150', 2);
});
