import type { ReactElement, ReactNode } from 'react';
import { Checkbox, type CheckboxProps } from '../Checkbox/Checkbox.tsx';
import { Stack } from './Stack.tsx';

/** Lays out a row's checkbox and its expander. The room around the checkbox ticks it too. */
export function Controls({
  checkbox,
  children,
}: {
  checkbox?: CheckboxProps;
  children?: ReactNode;
}): ReactElement {
  return (
    <Stack className="dz-DataTable-ControlRow" align="center" height="100%" ps="1">
      {checkbox && (
        <Stack
          as="label"
          className="dz-DataTable-Tick"
          align="center"
          height="100%"
          px="2"
          // Shift and a click would otherwise select the text of the rows between.
          onMouseDown={(event) => event.shiftKey && event.preventDefault()}
        >
          <Checkbox {...checkbox} />
        </Stack>
      )}
      {children}
    </Stack>
  );
}
