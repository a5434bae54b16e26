import { AlertDialog, Button, Flex, toast } from 'dozen-ui';
import type { ReactElement } from 'react';
import { useFetcher } from 'react-router';
import { useLanguage } from '../languages/index.ts';

interface DeletionProps {
  numbers: string[];
  onDeleted: () => void;
  onCloseAutoFocus: () => void;
}

/** Asks before it deletes invoices, and then offers to undo that. */
export function Deletion({ numbers, onDeleted, onCloseAutoFocus }: DeletionProps): ReactElement {
  const { words, locale } = useLanguage();
  const trash = useFetcher();
  const names = new Intl.ListFormat(locale).format(numbers);
  const send = (method: 'delete' | 'post') =>
    trash.submit(numbers, { method, action: '/trash', encType: 'application/json' });

  async function confirm() {
    await send('delete');
    onDeleted();
    toast(words.deleted(names), { action: { label: words.undo, onClick: () => void send('post') } });
  }

  return (
    <AlertDialog.Content maxWidth="28rem" onCloseAutoFocus={onCloseAutoFocus}>
      <AlertDialog.Title>{words.askToDelete(names)}</AlertDialog.Title>
      <AlertDialog.Description size="2" color="gray">
        {words.deleteHint}
      </AlertDialog.Description>
      <Flex justify="end" gap="3" mt="5">
        <AlertDialog.Cancel>
          <Button variant="plain">{words.cancel}</Button>
        </AlertDialog.Cancel>
        <AlertDialog.Action onClick={confirm}>
          <Button color="red">{words.delete}</Button>
        </AlertDialog.Action>
      </Flex>
    </AlertDialog.Content>
  );
}
