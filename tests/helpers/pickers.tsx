import type { ReactElement } from 'react';
import { expect } from 'vitest';
import { page, type Locator } from 'vitest/browser';
import { Combobox } from '../../src/components/Combobox/Combobox.tsx';
import * as Select from '../../src/components/Select/Select.tsx';
import { settled } from './menus.tsx';

// What the tests of Select and Combobox share.

export interface PickerProps {
  labels?: string[];
  required?: boolean;
  defaultValue?: string;
  /** For the visible control. */
  control?: object;
  /** Wraps the visible control. */
  wrap?: (control: ReactElement) => ReactElement;
}

const FRUIT = ['Apple', 'Cherry', 'Lemon'];
const unwrapped = (control: ReactElement): ReactElement => control;

function select(position: Select.ContentProps['position']) {
  return ({ labels = FRUIT, control, wrap = unwrapped, ...props }: PickerProps): ReactElement => (
    <Select.Root {...props}>
      {wrap(<Select.Trigger placeholder="Pick one" {...control} />)}
      <Select.Content position={position}>
        {labels.map((label) => (
          <Select.Item key={label} value={label}>
            {label}
          </Select.Item>
        ))}
      </Select.Content>
    </Select.Root>
  );
}

function combobox({ labels = FRUIT, control, wrap = unwrapped, ...props }: PickerProps): ReactElement {
  return wrap(<Combobox items={labels.map((label) => ({ value: label, label }))} {...props} {...control} />);
}

export const PICKERS: { name: string; Picker: (props: PickerProps) => ReactElement }[] = [
  { name: 'Select', Picker: select('item-aligned') },
  { name: 'Select as a popper', Picker: select('popper') },
  { name: 'Combobox', Picker: combobox },
];

/** An open Select hides the page's roles. */
export const control: Locator = page.getByRole('combobox', { includeHidden: true });
export const list: Locator = page.getByRole('listbox');
export const option = (name: string): Locator => page.getByRole('option', { name });

export async function opened(): Promise<void> {
  await expect.element(list).toBeVisible();
  await settled();
}

export async function closed(): Promise<void> {
  await expect.element(list).not.toBeInTheDocument();
  await expect.element(control).toHaveFocus();
}
