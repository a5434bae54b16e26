import { Toolbar } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return (
    <Toolbar.Root aria-label="Document">
      <Toolbar.ToggleGroup type="multiple" aria-label="Style" defaultValue={['bold']}>
        <Toolbar.ToggleItem value="bold" aria-label="Bold">
          <b>B</b>
        </Toolbar.ToggleItem>
        <Toolbar.ToggleItem value="italic" aria-label="Italic">
          <i>I</i>
        </Toolbar.ToggleItem>
      </Toolbar.ToggleGroup>
      <Toolbar.Separator />
      <Toolbar.Button>Undo</Toolbar.Button>
      <Toolbar.Button disabled>Redo</Toolbar.Button>
      <Toolbar.Separator />
      <Toolbar.Link href="#history">History</Toolbar.Link>
      <Toolbar.Button variant="solid" ms="auto">
        Share
      </Toolbar.Button>
    </Toolbar.Root>
  );
}
