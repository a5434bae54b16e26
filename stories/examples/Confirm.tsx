import type { ReactElement, ReactNode } from 'react';
import { AlertDialog, Button, Flex } from '../../src/index.ts';

interface ConfirmProps extends Pick<AlertDialog.ContentProps, 'onCloseAutoFocus'> {
  title: string;
  action: string;
  onConfirm: () => void;
  children: ReactNode;
}

/** The content of an AlertDialog that asks before deleting something. */
export function Confirm({ title, action, onConfirm, children, ...props }: ConfirmProps): ReactElement {
  return (
    <AlertDialog.Content maxWidth="28rem" {...props}>
      <AlertDialog.Title>{title}</AlertDialog.Title>
      <AlertDialog.Description size="2" color="gray">
        {children}
      </AlertDialog.Description>
      <Flex gap="3" justify="end" wrap="wrap" mt="5">
        <AlertDialog.Cancel>
          <Button variant="soft" color="gray">
            Cancel
          </Button>
        </AlertDialog.Cancel>
        <AlertDialog.Action onClick={onConfirm}>
          <Button color="red">{action}</Button>
        </AlertDialog.Action>
      </Flex>
    </AlertDialog.Content>
  );
}
