import { conformance } from '../../../tests/helpers/conformance.tsx';
import * as CheckboxGroup from './CheckboxGroup.tsx';

conformance('CheckboxGroup.Root', (props) => <CheckboxGroup.Root {...props} />, {
  asChild: <section />,
});
conformance('CheckboxGroup.Item', ({ children = 'One', ...props }) => (
  <CheckboxGroup.Root>
    <CheckboxGroup.Item value="a" {...props}>
      {children}
    </CheckboxGroup.Item>
  </CheckboxGroup.Root>
));
