import { warn } from '../../warn.ts';

/** A ref for development, which warns of an open dialog that a screen reader cannot introduce. */
export function checkParts(dialog: HTMLElement | null): void {
  // Title and Description add their ids to the dialog one render after it mounts.
  setTimeout(() => {
    if (!dialog?.isConnected) return;
    const isAlert = dialog.matches('[role=alertdialog]');
    const name = isAlert ? 'AlertDialog' : 'Dialog';
    if (!dialog.matches('[aria-labelledby],[aria-label]'))
      warn(
        `${name}.Content has no name for screen readers. Add ${name}.Title, inside VisuallyHidden if it should not show.`,
      );
    if (isAlert && !dialog.matches('[aria-describedby],[aria-description]'))
      warn('AlertDialog.Content does not tell screen readers what is at stake. Add AlertDialog.Description.');
  });
}
