import { expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { renderThemed } from '../../../tests/helpers/render.tsx';
import { useState } from 'react';
import { useForm } from 'react-hook-form';
import { conformance } from '../../../tests/helpers/conformance.tsx';
import { alerts, form, send, TestForm } from '../../../tests/helpers/form.tsx';
import { translatePage } from '../../../tests/helpers/translator.ts';
import { FileField, Form } from '../../index.ts';

const file = (name, type = '', size = 3) => new File(['x'.repeat(size)], name, { type, lastModified: 1 });
const input = () => document.querySelector<HTMLInputElement>('[type=file]');
const submitted = () => new FormData(form()).getAll('files').flatMap((each) => (each as File).name || []);
const choose = (...files) => userEvent.upload(input(), files);

async function drop(...files) {
  const dataTransfer = new DataTransfer();
  for (const each of files) dataTransfer.items.add(each);
  input().dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
  await new Promise(requestAnimationFrame);
}

const inField = (props = {}) => (
  <TestForm>
    <Form.Field name="files">
      <Form.Label>Files</Form.Label>
      <FileField {...props} />
      <Form.Message />
    </Form.Field>
  </TestForm>
);

conformance('FileField', (props) => <FileField aria-label="Files" {...props} />);

test('files from several goes are all submitted, once each, and can be removed', async () => {
  translatePage();
  await renderThemed(inField({ multiple: true }), { locale: 'de-DE' });
  await choose(file('a.txt', '', 1500));
  await choose(file('b.txt'));
  await drop(file('c.txt'));
  await drop(file('c.txt'));
  expect(submitted()).toEqual(['a.txt', 'b.txt', 'c.txt']);
  await expect.element(page.getByText('1,5 kB')).toBeVisible();
  await page.getByRole('button', { name: 'Remove b.txt' }).click();
  expect(submitted()).toEqual(['a.txt', 'c.txt']);
  await expect.element(page.getByRole('button', { name: 'Remove c.txt' })).toHaveFocus();
});

test('a refused file says why, and displaces no good one', async () => {
  const onRefuse = vi.fn();
  await renderThemed(inField({ accept: 'application/pdf,.txt', maxSize: 2000, onRefuse }));
  await choose(file('good.txt'));
  await choose(file('big.txt', '', 2001));
  await expect.poll(alerts).toEqual(['big.txtThis file is larger than 2 kB.']);
  await drop(file('run.exe'));
  expect(alerts()).toEqual(['run.exeThis type of file is not accepted. Use PDF, TXT.']);
  expect(submitted()).toEqual(['good.txt']);
  await drop(file('next.TXT'), file('extra.txt'));
  expect(submitted()).toEqual(['next.TXT']);
  expect(onRefuse.mock.calls.map(([[{ reason }]]) => reason)).toEqual(['tooLarge', 'wrongType', 'tooMany']);
});

test('maxFiles counts the files that are there, and not those refused', async () => {
  await renderThemed(inField({ multiple: true, maxFiles: 2, maxSize: 5, defaultValue: [file('a')] }));
  await drop(file('big', '', 6), file('b'), file('c'));
  expect(submitted()).toEqual(['a', 'b']);
  expect(alerts()[0]).toContain('Only 2 files can be added.');
});

test("accept knows Windows' types for zip and CSV files", async () => {
  await renderThemed(inField({ multiple: true, accept: 'application/zip, text/csv' }));
  const excel = 'application/vnd.ms-excel';
  await drop(file('a.zip', 'application/x-zip-compressed'), file('b.csv', excel), file('c.xls', excel));
  expect(submitted()).toEqual(['a.zip', 'b.csv']);
});

test('a drop clears a required error, and a reset restores the default', async () => {
  await renderThemed(inField({ required: true, defaultValue: [file('first')] }));
  await page.getByRole('button', { name: 'Remove first' }).click();
  await send();
  await expect.poll(alerts).toEqual(['This field is required.']);
  await drop(file('second'));
  await expect.poll(alerts).toEqual([]);
  form().reset();
  await expect.poll(submitted).toEqual(['first']);
  await expect.element(page.getByText('first')).toBeVisible();
});

test.for([{ readOnly: true }, { disabled: true }, { value: [] }])(
  'with %j a drop adds nothing',
  async (props) => {
    await renderThemed(inField(props));
    await drop(file('a'));
    expect(input().files).toHaveLength(0);
  },
);

test('a render between the input and change events loses no file', async () => {
  function App() {
    const [, setCount] = useState(0);
    return (
      <form onInput={() => setCount((count) => count + 1)}>
        <FileField name="files" />
      </form>
    );
  }
  await renderThemed(<App />);
  await choose(file('a.txt'));
  expect(submitted()).toEqual(['a.txt']);
});

test("react-hook-form's register hears of a drop", async () => {
  const done = vi.fn();
  function App() {
    const { register, handleSubmit } = useForm();
    return (
      <form onSubmit={handleSubmit(({ files }) => done([...files].map(({ name }) => name)))}>
        <FileField multiple {...register('files')} />
        <button>Send</button>
      </form>
    );
  }
  await renderThemed(<App />);
  await choose(file('a.txt'));
  await drop(file('b.txt'));
  await send();
  await expect.poll(() => done.mock.calls).toEqual([[['a.txt', 'b.txt']]]);
});

test('shows a name as text, a preview that it lets go of, and progress', async () => {
  const name = '<b>$&{name}.svg';
  const picture = new File(['<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>'], name, {
    type: 'image/svg+xml',
  });
  const { unmount } = await renderThemed(<FileField value={[picture]} getProgress={() => 40} />);
  await expect
    .element(page.getByRole('progressbar', { name: `Uploading ${name}` }))
    .toHaveAttribute('aria-valuenow', '40');
  await expect.element(page.getByText(name, { exact: true })).toBeVisible();
  const image = document.querySelector('img');
  await expect.poll(() => image.naturalWidth).toBe(9);
  await unmount();
  await expect(fetch(image.src)).rejects.toThrow();
});
