import type { ReactElement } from 'react';
import { strokeIcon } from '../../looks/icons/Icons.tsx';

const PATHS = {
  close: 'M3.5 3.5l9 9M12.5 3.5l-9 9',
  help: 'M8 2a6 6 0 1 0 0 12A6 6 0 0 0 8 2zM8 7.7v3M8 5.3v.1',
  reset: 'M2.5 2.8v3.4h3.4M2.8 6.2A5.5 5.5 0 1 1 2.7 9.5',
  theme:
    'M8 1.8a6.2 6.2 0 0 0 0 12.4c2.2 0 .3-3.2 2.5-3.2h1.2c1.6 0 2.5-1.2 2.5-3A6.2 6.2 0 0 0 8 1.8zM4.7 8.5v.1M6.2 5.3v.1M9.7 5v.1M11.5 7.7v.1',
};

export function icon(name: keyof typeof PATHS): ReactElement {
  return strokeIcon(PATHS[name], 1.3, { width: 16, height: 16, viewBox: '0 0 16 16' });
}
