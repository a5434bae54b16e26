import type { ReactElement, ReactNode } from 'react';
import { Spinner } from '../Spinner/Spinner.tsx';
import { hidden } from '../VisuallyHidden/VisuallyHidden.css.ts';
import { Stack } from './Stack.tsx';

interface Props {
  /** Which rows show and how many are selected. Screen readers hear of each change, shown or not. */
  status: string;
  isShown: boolean;
  isLoading: boolean;
  children: ReactNode;
}

export function Footer({ status, isShown, isLoading, children }: Props): ReactElement {
  return (
    <Stack
      className={`dz-DataTable-Footer${isShown ? '' : ` ${hidden}`}`}
      wrap="wrap"
      align="center"
      justify="between"
      gap="2"
    >
      <Stack
        className="dz-DataTable-Summary"
        align="center"
        gap="2"
        style={{ color: 'var(--gray-text)', fontSize: 'var(--font-size-2)' }}
      >
        <span role="status" className="dz-DataTable-Status">
          {status}
        </span>
        {isLoading && <Spinner aria-hidden />}
      </Stack>
      {children}
    </Stack>
  );
}
