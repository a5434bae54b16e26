import { Calendar, Theme } from 'dozen-ui';
import { ar } from 'dozen-ui/locales';

export default function Example(): React.JSX.Element {
  return (
    <Theme locale="ar-EG" texts={ar} dir="rtl">
      <Calendar aria-label="اليوم" defaultValue="2024-03-15" />
    </Theme>
  );
}
