import { Button, Theme } from 'dozen-ui';

export const screen = (
  <Theme>
    <Button>Save</Button>
  </Theme>
);
