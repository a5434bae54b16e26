import { expect, test } from 'vitest';
import { Entry } from '../../../tests/helpers/form.tsx';
import { renderThemed } from '../../../tests/helpers/render.tsx';
import { Flex } from '../Flex/Flex.tsx';
import { Grid } from '../Grid/Grid.tsx';
import * as Code from '../OneTimePasswordField/OneTimePasswordField.tsx';
import * as Password from '../PasswordToggleField/PasswordToggleField.tsx';
import { TextArea } from '../TextArea/TextArea.tsx';
import * as TextField from '../TextField/TextField.tsx';
import * as Form from './Form.tsx';

const widths = (selector: string) =>
  [...document.querySelectorAll<HTMLElement>(selector)].map((each) => each.offsetWidth);

test('a Field is laid out as the child of a Grid or a Flex', async () => {
  await renderThemed(
    <Form.Root>
      <Grid columns="3" width="600px">
        <Entry name="a" field={{ gridColumn: { initial: '1 / -1', sm: 'span 2' } }} />
        <Entry name="b" />
      </Grid>
      <Flex width="600px">
        <Entry name="c" field={{ flexGrow: '1' }} />
        <Entry name="d" field={{ width: '100px' }} />
      </Flex>
    </Form.Root>,
  );
  expect(widths('.dz-Form-Field')).toEqual([400, 200, 500, 100]);
});

test.for([TextField.Root, TextArea, Password.Root, Code.Root, Form.Control])(
  'text control %# takes a width',
  async (Control: any) => {
    await renderThemed(
      <div id="all">
        <Control width="30rem" />
        <Control width={320} />
        <Control width={{ initial: '100%', sm: '400px' }} />
        <Control width="100%" maxWidth="500px" />
      </div>,
    );
    expect(widths('#all > *')).toEqual([480, 320, 400, 500]);
    expect(document.querySelector('[width]')).toBe(null);
  },
);
