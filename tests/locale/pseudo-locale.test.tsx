import { expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { en } from '../../src/locales/index.ts';
import * as Dozen from '../../src/index.ts';
import { renderThemed } from '../helpers/render.tsx';

// Every text is replaced by one with no Latin letters, Intl writes Russian, and these scenes bring no
// words of their own. So any Latin letter on the page is a text that bypassed the locale.

const {
  AvatarGroup,
  Breadcrumbs,
  Calendar,
  Combobox,
  Command,
  DataTable,
  DatePicker,
  DateRangePicker,
  FileField,
  Form,
  NavigationMenu,
  NumberField,
  OneTimePasswordField,
  PasswordToggleField,
  Progress,
  Select,
  Sidebar,
  Slider,
  Spinner,
  Stepper,
  Tag,
  ThemePanel,
  TimeField,
  Toaster,
  toast,
} = Dozen;

const disguise = (text) =>
  typeof text === 'string'
    ? text.replace(/\{\w+\}|[a-z]/gi, (match) => (match.length > 1 ? match : 'ж'))
    : Object.fromEntries(Object.entries(text).map(([key, inner]) => [key, disguise(inner)]));
const PSEUDO = { locale: 'ru', texts: { ...disguise(en), lang: 'en' } };

const SPOKEN =
  'aria-label aria-description aria-valuetext aria-roledescription aria-placeholder placeholder title alt abbr'.split(
    ' ',
  );

function bypasses(): string[] {
  const texts = [...document.body.querySelectorAll<HTMLInputElement>(':not(style,script)')].flatMap(
    (element) => [
      ...[...element.childNodes].map((node) => (node instanceof Text ? node.data : '')),
      ...SPOKEN.map((name) => element.getAttribute(name) ?? ''),
      element.validity?.customError ? element.validationMessage : '',
    ],
  );
  return [...new Set(texts.filter((text) => /[a-z]/i.test(text)))];
}

const ITEMS = [
  { value: '1', label: '1' },
  { value: '2', label: '2' },
];
const visible = (selector) => expect.poll(() => document.querySelector(selector)).not.toBeNull();
const type = (text) => page.getByRole('combobox').fill(text);

const CONSTRAINTS = [
  { required: true },
  { type: 'email', defaultValue: '1' },
  { type: 'url', defaultValue: '1' },
  { type: 'number', min: 5, defaultValue: 1 },
  { type: 'number', max: 0, defaultValue: 1 },
  { type: 'date', min: '2026-01-01', defaultValue: '2025-01-01' },
  { pattern: '2', defaultValue: '1' },
];

/** What to render, and what to do to bring out the rest of its texts. */
const SCENES: Record<string, [ui: any, act?: () => Promise<unknown>]> = {
  'controls at rest': [
    <>
      <PasswordToggleField.Root>
        <PasswordToggleField.Input />
        <PasswordToggleField.Toggle />
      </PasswordToggleField.Root>
      <OneTimePasswordField.Root>
        <OneTimePasswordField.Input />
      </OneTimePasswordField.Root>
      <Slider defaultValue={[1, 2]} />
      <Slider defaultValue={[1, 2, 3]} />
      <NavigationMenu.Root />
      <Progress value={5} />
      <Spinner />
      <Calendar />
      <Select.Root>
        <Select.Trigger />
      </Select.Root>
    </>,
  ],
  navigation: [
    <Sidebar.Root key="sidebar">
      <Sidebar.Panel />
      <Sidebar.Trigger />
      <Breadcrumbs.Root maxItems={2}>
        {['1', '2', '3'].map((page) => (
          <Breadcrumbs.Item key={page} />
        ))}
      </Breadcrumbs.Root>
      <Stepper.Root value={2}>
        <Stepper.Item />
        <Stepper.Item invalid />
      </Stepper.Root>
      <AvatarGroup total={2000} />
      <Tag onRemove={() => {}}>1</Tag>
    </Sidebar.Root>,
  ],
  Command: [<Command key="command" defaultOpen items={ITEMS} />, () => type('3')],
  Form: [
    <Form.Root key="form">
      {CONSTRAINTS.map((props, index) => (
        <Form.Field key={index} name={`field${index}`}>
          <Form.Control {...props} />
          <Form.Message />
        </Form.Field>
      ))}
      <Form.Submit>1</Form.Submit>
    </Form.Root>,
    () =>
      page
        .getByRole('button')
        .click()
        .then(() => visible('.dz-Form-Message')),
  ],
  'fields with text that they cannot read': [
    <>
      <NumberField />
      <TimeField />
      <DatePicker />
      <DateRangePicker />
    </>,
    async () => {
      for (const input of page.getByRole('textbox').all()) await input.fill('?');
      await userEvent.tab();
    },
  ],
  DateRangePicker: [<DateRangePicker key="range" defaultOpen />, () => visible('[role=grid]')],
  FileField: [
    <FileField key="file" multiple maxSize={1} defaultValue={[new File([], '1')]} getProgress={() => 5} />,
    () =>
      userEvent
        .upload(document.querySelector('[type=file]'), new File(['12'], '2'))
        .then(() => visible('[role=alert]')),
  ],
  'Combobox with choices': [
    <Combobox key="many" multiple allowCreate items={ITEMS} defaultValue={['1']} />,
    () => type('3'),
  ],
  'Combobox with no results': [<Combobox key="none" items={ITEMS} />, () => type('3')],
  'Combobox loading': [<Combobox key="loading" loading items={[]} />, () => type('3')],
  Toaster: [
    <Toaster key="toaster" />,
    async () => {
      toast.error('1');
      await visible('[role=region] button');
    },
  ],
  'DataTable and Pagination': [
    <>
      {[{}, { loading: true, rows: [] }, { rows: [] }, { search: '9' }, { error: true, onRetry() {} }].map(
        (props, index) => (
          <DataTable
            key={index}
            aria-label={index ? '1' : undefined}
            rows={ITEMS}
            rowKey="value"
            columns={[
              { key: 'value', header: '1', filter: 'text', hideable: true, resizable: true },
              { key: 'label', header: '2', filter: 'select' },
            ]}
            pageSize={1}
            searchable
            selectable={index < 4}
            defaultSelected={['1']}
            renderExpanded={() => null}
            {...props}
          />
        ),
      )}
    </>,
  ],
  ThemePanel: [<ThemePanel key="panel" hotkey={false} />, () => visible('[type=radio]')],
};

test.for(Object.keys(SCENES))('no text bypasses the locale: %s', async (name, { onTestFinished }) => {
  const [ui, act] = SCENES[name];
  onTestFinished(() => toast.dismiss());
  await renderThemed(ui, PSEUDO);
  await act?.();
  expect(bypasses()).toEqual([]);
  expect(document.body.innerHTML).toContain('ж');
});

test('the search finds a text that does bypass it', async () => {
  await renderThemed(<NumberField placeholder="Amount" />, PSEUDO);
  expect(bypasses()).toEqual(['Amount']);
});
