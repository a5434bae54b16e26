import { StrictMode, useActionState, useState } from 'react';
import { expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { devtools } from '../../../tests/helpers/browser.ts';
import { conformance } from '../../../tests/helpers/conformance.tsx';
import { alerts, form, send, submitSpy, TestForm } from '../../../tests/helpers/form.tsx';
import { renderThemed } from '../../../tests/helpers/render.tsx';
import { takeWarnings } from '../../../tests/helpers/warnings.ts';
import * as Form from '../Form/Form.tsx';
import * as Code from './OneTimePasswordField.tsx';

conformance('OneTimePasswordField.Root', (props) => <Code.Root {...props} />, { asChild: <fieldset /> });
conformance(
  'OneTimePasswordField.Input',
  (props) => (
    <Code.Root>
      <Code.Input {...props} />
    </Code.Root>
  ),
  { asChild: <input /> },
);
conformance('OneTimePasswordField.HiddenInput', (props) => (
  <Code.Root>
    <Code.HiddenInput {...props} />
  </Code.Root>
));

const boxes = () => [...document.querySelectorAll<HTMLInputElement>('[role=group] input:not([type=hidden])')];

/** The characters, with a dot for an empty input and brackets round the focused one. */
const shown = () =>
  boxes()
    .map((box) => (box === document.activeElement ? `[${box.value}]` : box.value || '.'))
    .join('');

async function press(keys: string, expected: string) {
  await userEvent.keyboard(keys);
  await expect.poll(shown).toBe(expected);
}

function paste(text: string) {
  const clipboardData = new DataTransfer();
  clipboardData.setData('text/plain', text);
  document.activeElement!.dispatchEvent(
    new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }),
  );
}

test('types, moves and deletes by keyboard, as one tab stop', async () => {
  await renderThemed(
    <StrictMode>
      <Code.Root autoFocus length={4} />
      <button>Next</button>
    </StrictMode>,
  );
  await expect.poll(shown).toBe('[]...');
  await press('1x 12', '112[]');
  await press('{ArrowLeft}{ArrowLeft}1', '11[2].');
  await press('x9{ArrowRight}{ArrowRight}', '119[]');
  await press('45', '119[5]');
  await press('{Home}{Delete}', '[]195');
  await press('{End}{Backspace}{Backspace}', '.1[].');
  await press('{Tab}', '.1..');
  await press('{Shift>}{Tab}{/Shift}', '[]1..');
  await press('{Control>}{Backspace}{/Control}', '[]...');
  await page.getByRole('textbox', { name: 'Character 4 of 4' }).click();
  expect(shown()).toBe('[]...');
});

test.for(['{Backspace}', '{Delete}', '{Control>}x{/Control}'])(
  '%s leaves a gap for the next key',
  async (key) => {
    const onAutoSubmit = vi.fn();
    function App() {
      const [value, onValueChange] = useState('');
      return (
        <form onSubmit={submitSpy() as never}>
          <Code.Root name="code" autoFocus required autoSubmit {...{ value, onValueChange, onAutoSubmit }} />
        </form>
      );
    }
    await renderThemed(<App />);
    await press('123456', '12345[6]');
    await page.getByRole('textbox').nth(2).click();
    await press(key, '12[]456');
    expect(form().checkValidity()).toBe(false);
    await press('9', '129[4]56');
    await press(`{End}${key}7`, '12945[7]');
    await expect.poll(() => onAutoSubmit.mock.calls.flat()).toEqual(['123456', '129456', '129457']);
    await press(`{Home}${key}`, '[]29457');
    paste('8');
    await expect.poll(shown).toBe('8[2]9457');
  },
);

test('takes a pasted code whole or in halves, and keeps what was typed when there is none', async () => {
  const onInvalidChange = vi.fn();
  await renderThemed(
    <Code.Root autoFocus>
      {[0, 1, 2, 3, 4, 5].map((key) => (
        <span key={key}>
          <Code.Input onInvalidChange={onInvalidChange} />-
        </span>
      ))}
    </Code.Root>,
  );
  await press('987', '987[]..');
  paste('abc');
  expect(onInvalidChange).toHaveBeenCalledWith('abc');
  paste('654');
  await expect.poll(shown).toBe('98765[4]');
  paste('Your code is 123-456. It lasts 10 minutes.');
  await expect.poll(shown).toBe('12345[6]');
});

test('takes autofill, and IME digits once they are confirmed', async () => {
  const onValueChange = vi.fn();
  await renderThemed(<Code.Root autoFocus onValueChange={onValueChange} />);
  await expect.poll(shown).toBe('[].....');
  expect(
    boxes()
      .map((box) => box.autocomplete)
      .filter((value) => value !== 'off'),
  ).toEqual(['one-time-code']);
  await devtools('Input.imeSetComposition', { text: '１２', selectionStart: 2, selectionEnd: 2 });
  await expect.poll(shown).toBe('[１２].....');
  await devtools('Input.insertText', { text: '１２' });
  await expect.poll(shown).toBe('12[]...');
  await page.getByRole('textbox').first().fill('654 321');
  await expect.poll(shown).toBe('65432[1]');
  expect(onValueChange.mock.calls).toEqual([['12'], ['654321']]);
});

test('sanitizes, masks, shows placeholders and stands vertically', async () => {
  await renderThemed(
    <Code.Root
      autoFocus
      length={3}
      type="password"
      placeholder="abc"
      orientation="vertical"
      validationType="alphanumeric"
      sanitizeValue={(value) => value.toUpperCase()}
      getInputLabel={(at, of) => `${at}/${of}`}
    />,
  );
  expect(boxes().map((box) => [box.type, box.placeholder, box.ariaLabel].join())).toEqual([
    'password,a,1/3',
    'password,b,2/3',
    'password,c,3/3',
  ]);
  await press('a-1{ArrowLeft}{ArrowUp}', 'A[1].');
  expect(boxes()[1]!.offsetTop).toBeGreaterThan(boxes()[0]!.offsetTop);
});

test.for([undefined, 'rtl'] as const)('on a right-to-left page, with dir %s', async (dir) => {
  await renderThemed(<Code.Root autoFocus dir={dir} defaultValue="12" length={3} />, { dir: 'rtl' });
  await press(dir ? '{ArrowRight}' : '{ArrowLeft}', '1[2].');
  expect(boxes()[0]!.offsetLeft > boxes()[1]!.offsetLeft).toBe(dir === 'rtl');
});

test('read-only ignores every edit', async () => {
  await renderThemed(<Code.Root autoFocus readOnly defaultValue="12" length={2} />);
  await press('{Backspace}9', '1[2]');
  paste('34');
  await press('{Home}', '[1]2');
});

test('autoSubmit submits a complete code once, and not a default or a reset', async () => {
  const [onSubmit, onAutoSubmit] = [submitSpy(), vi.fn()];
  await renderThemed(
    <TestForm onSubmit={onSubmit}>
      <Code.Root name="code" length={2} defaultValue="00" autoFocus autoSubmit onAutoSubmit={onAutoSubmit} />
    </TestForm>,
  );
  await press('{Backspace}{Backspace}12', '1[2]');
  form().reset();
  await expect.poll(shown).toBe('0[0]');
  expect(onAutoSubmit.mock.calls).toEqual([['12']]);
  await userEvent.keyboard('{Enter}');
  expect(onSubmit.mock.calls.map(([, value]) => value)).toEqual([{ code: '12' }, { code: '00' }]);
});

test.for(['456', '453'])('autoSubmit waits for the end of %s, typed over a full code', async (code) => {
  const onAutoSubmit = vi.fn();
  await renderThemed(<Code.Root length={3} autoFocus autoSubmit onAutoSubmit={onAutoSubmit} />);
  await press(`123{Home}${code}`, `45[${code[2]}]`);
  await expect.poll(() => onAutoSubmit.mock.calls).toEqual([['123'], [code]]);
});

test('in a field, a part of a required code blocks, and the first empty input gets the focus', async () => {
  await renderThemed(
    <TestForm>
      <Form.Field name="code">
        <Form.Label>Code</Form.Label>
        <Code.Root required length={3} />
        <Form.Message />
      </Form.Field>
    </TestForm>,
  );
  await page.getByText('Code').click();
  await press('1', '1[].');
  await send();
  await expect
    .element(page.getByRole('group', { name: 'Code' }))
    .toHaveAccessibleDescription('This field is required.');
  expect(shown()).toBe('1[].');
  paste('123');
  await expect.poll(alerts).toEqual([]);
});

test("the server's error stays when the app empties the code, until the user types", async () => {
  function Verify() {
    const [code, setCode] = useState('');
    const [errors, action] = useActionState(async () => (setCode(''), { code: 'Wrong.' }), undefined);
    return (
      <Form.Root action={action} validationErrors={errors}>
        <Form.Field name="code">
          <Code.Root
            aria-label="Code"
            autoFocus
            autoSubmit
            required
            length={2}
            value={code}
            onValueChange={setCode}
          />
          <Form.Message />
        </Form.Field>
      </Form.Root>
    );
  }
  await renderThemed(<Verify />);
  await press('12', '[].');
  await expect.poll(alerts).toEqual(['Wrong.']);
  await press('3', '3[]');
  await expect.poll(alerts).toEqual([]);
});

test('fits a narrow screen', async () => {
  await renderThemed(
    <div style={{ width: 280 }}>
      <Code.Root size="3" length={8} />
    </div>,
  );
  expect(
    boxes()[7]!.getBoundingClientRect().right - boxes()[0]!.getBoundingClientRect().left,
  ).toBeLessThanOrEqual(280);
});

test('Enter submits a form without a button, and not one whose submit is pending', async () => {
  const onSubmit = vi.fn((event: React.SyntheticEvent) => (event.preventDefault(), new Promise(() => {})));
  const { rerender } = await renderThemed(
    <TestForm onSubmit={onSubmit}>
      <Code.Root autoFocus autoSubmit length={2} />
    </TestForm>,
  );
  await press('12{Enter}', '1[2]');
  expect(onSubmit).toHaveBeenCalledOnce();
  await rerender(
    <form onSubmit={onSubmit}>
      <Code.Root autoFocus length={2} />
    </form>,
  );
  await press('{Enter}', '[].');
  expect(onSubmit).toHaveBeenCalledTimes(2);
});

test('Enter respects a disabled submit button outside the form', async () => {
  const onSubmit = submitSpy();
  await renderThemed(
    <>
      <form id="verify" onSubmit={onSubmit as never}>
        <Code.Root autoFocus length={2} />
      </form>
      <button form="verify" disabled>
        Verify
      </button>
    </>,
  );
  await press('1{Enter}', '1[]');
  expect(onSubmit).not.toHaveBeenCalled();
});

test.for([0, NaN, Infinity, null])('a length of %s warns, and gives six inputs', async (length) => {
  await renderThemed(<Code.Root length={length} />);
  expect(shown()).toBe('......');
  expect(takeWarnings()).toEqual([expect.stringContaining('length')]);
});

test.for<[any, string]>([
  [null, '...'],
  [12, '12.'],
])('resets to a default of %j', async ([defaultValue, expected]) => {
  await renderThemed(
    <TestForm>
      <Code.Root autoFocus length={3} defaultValue={defaultValue} />
    </TestForm>,
  );
  await userEvent.keyboard('9{Tab}');
  form().reset();
  await expect.poll(shown).toBe(expected);
});

test('IME text that is cancelled is not reported as turned down', async () => {
  const onInvalidChange = vi.fn();
  await renderThemed(
    <Code.Root autoFocus>
      <Code.Input onInvalidChange={onInvalidChange} />
    </Code.Root>,
  );
  await devtools('Input.imeSetComposition', { text: 'か', selectionStart: 1, selectionEnd: 1 });
  await devtools('Input.imeSetComposition', { text: '', selectionStart: 0, selectionEnd: 0 });
  await expect.poll(shown).toBe('[]');
  expect(onInvalidChange).not.toHaveBeenCalled();
});
