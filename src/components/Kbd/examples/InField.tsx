import { Kbd, TextField } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return (
    <TextField.Root aria-label="Search" aria-keyshortcuts="Control+K" placeholder="Search" maxWidth="280px">
      <TextField.Slot side="right">
        <Kbd variant="soft" size="1" aria-hidden>
          Ctrl K
        </Kbd>
      </TextField.Slot>
    </TextField.Root>
  );
}
