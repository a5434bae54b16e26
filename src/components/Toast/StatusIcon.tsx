import type { ReactElement } from 'react';
import { strokeIcon } from '../../looks/icons/Icons.tsx';
import { Spinner } from '../Spinner/Spinner.tsx';
import type { ToastStatus } from './store.ts';

const CIRCLE = 'M4.5.6a3.9 3.9 0 1 0 0 7.8 3.9 3.9 0 0 0 0-7.8z';

const PATHS = {
  success: `${CIRCLE}M2.9 4.6l1.1 1.2 2.1-2.5`,
  error: `${CIRCLE}M3.3 3.3l2.4 2.4m0-2.4L3.3 5.7`,
  warning: 'M4.5.9l4 7h-8zM4.5 3.7v1.5m0 1.3v.1',
  info: `${CIRCLE}M4.5 4.3v2m0-3.5v.1`,
};

/** A shape for each status, so that colour is not the only sign of it. */
export function StatusIcon({ status }: { status: ToastStatus }): ReactElement {
  if (status === 'loading') return <Spinner />;
  return strokeIcon(PATHS[status], 0.8, { width: '1.15em', height: '1.15em' });
}
