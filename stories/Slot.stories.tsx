import type { Meta, StoryObj } from '@storybook/react-vite';
import { Slot, Slottable } from 'radix-ui/slot';
import { Link } from '../src/components/Link/Link.tsx';
import { vars } from '../src/theme/tokens.ts';
import { Icon } from './helpers/icons.tsx';

/** Merges its props into its one child, which gives a component of your own an `asChild`. Among several children, `Slottable` marks that one. */
const meta: Meta = { title: 'Utilities/Slot' };
export default meta;

export const Default: StoryObj = {
  render: () => (
    <Slot style={{ display: 'inline-flex', alignItems: 'center', gap: vars.space[2] }}>
      <Icon name="mail" />
      <Slottable>
        <Link href="#inbox">Open the inbox</Link>
      </Slottable>
    </Slot>
  ),
};
