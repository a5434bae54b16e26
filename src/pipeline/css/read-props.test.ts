import { expect, test } from 'vitest';
import { readProps } from './read-props.ts';
import { readUsage } from './usage.ts';

/** What a file gives to a component, as `prop=value@breakpoint` with `*` for any. */
function given(body: string, { file = 'a.tsx', name = 'Button' } = {}) {
  const code = `import { Button, Flex as Row, Dialog } from 'dozen-ui';\n${body}`;
  const props = readProps(code, file, readUsage(code).names).get(name) ?? [];
  return props
    .map(({ prop = '*', value = '*', breakpoint = '*' }) => `${prop}=${value}@${breakpoint}`)
    .join(' ');
}

const ANY = '*=*@*';

test.for([
  ['<Button size="1" m={2} loading />', 'size=1@initial m=2@initial loading=true@initial'],
  ["<Button size={a ? '1' : (b ?? `2`) as Size} />", 'size=1@initial size=*@* size=2@initial'],
  ["<Button size={{ initial: '1', 'md': a, [b]: '3' }} />", 'size=1@initial size=*@md size=3@*'],
  ['<Button size={{ ...sizes }} m={`-${a}`} />', 'size=*@* m=*@initial'],
  ["<Button {...{ size: '4' }} variant={undefined} />", 'size=4@initial'],
  ['<Button {...props} />', ANY],
  ['type P = ComponentProps<typeof Button>; const a: typeof Button = b.Button ?? { Button: 1 }', ''],
  ['<Row size="4"><Button /></Row>', ''],
  ['<Group size="4"><div><Button /></div></Group>', ''],
  ['<Group size="4">{a.map(() => <Button />)}</Group>', 'size=4@initial'],
  ['<Dialog.Trigger size="4"><Button /></Dialog.Trigger>', 'size=4@initial'],
  ['<Row asChild {...props}><Button /></Row>', `asChild=true@initial ${ANY}`],
])('%s', ([body, expected]) => expect(given(body!)).toBe(expected));

test.for([
  '<Row as={Button} />',
  'const Styled = styled(Button)``',
  'createElement(Button, {})',
  'export { Button }',
  'export default { Button }',
  "export { Button as Action } from 'dozen-ui'",
  '<Button size="1"',
])('%s could give anything', (body) => expect(given(body)).toContain(ANY));

test('so could another language', () => expect(given('<Button />', { file: 'a.mdx' })).toBe(ANY));

test.for([
  ["React.cloneElement(child, { size: '3' })", 'size=3@initial'],
  ['cloneElement(child, props)', ANY],
  ['<Slot size="3" {...props}>{children}</Slot>', 'size=3@initial'],
])('%s reaches any component', ([body, expected]) => expect(given(body!, { name: '*' })).toBe(expected));
