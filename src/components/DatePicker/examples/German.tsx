import { DatePicker, Theme } from 'dozen-ui';
import { de } from 'dozen-ui/locales';

export default function Example(): React.JSX.Element {
  return (
    <Theme locale="de-DE" texts={de}>
      <DatePicker aria-label="Fällig am" width="12rem" />
    </Theme>
  );
}
