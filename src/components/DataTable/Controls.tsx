import type { ReactElement, ReactNode } from 'react';
import { Checkbox, type CheckboxProps } from '../Checkbox/Checkbox.tsx';
import { Flex } from '../Flex/Flex.tsx';

/** Lays out a row's checkbox and its expander. The room around the checkbox ticks it too. */
export function Controls({
  checkbox,
  children,
}: {
  checkbox?: CheckboxProps;
  children?: ReactNode;
}): ReactElement {
  return (
    <Flex align="center" height="100%" ps="1">
      {checkbox && (
        <Flex
          as="label"
          align="center"
          height="100%"
          px="2"
          // Shift and a click would otherwise select the text of the rows between.
          onMouseDown={(event) => event.shiftKey && event.preventDefault()}
        >
          <Checkbox {...checkbox} />
        </Flex>
      )}
      {children}
    </Flex>
  );
}
