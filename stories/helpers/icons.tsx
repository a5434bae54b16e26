import type { ReactElement } from 'react';

const PATHS = {
  bell: 'M4 11.5V7a4 4 0 0 1 8 0v4.5M2.5 11.5h11M6.5 14h3',
  bookmark: 'M4 2h8v12l-4-3-4 3z',
  check: 'M3 8.5l3.5 3.5L13 4',
  close: 'M3.5 3.5l9 9M12.5 3.5l-9 9',
  copy: 'M5.5 5.5h8v8h-8zM2.5 10.5v-8h8',
  edit: 'M2.5 13.5l.7-3L11 2.7 13.3 5l-7.8 7.8z',
  folder: 'M2 3.5h4L7.5 5.5H14v7.5H2z',
  home: 'M2.5 7L8 2.5 13.5 7v6.5h-11zM6.5 13.5v-4h3v4',
  info: 'M8 1.8a6.2 6.2 0 1 0 0 12.4A6.2 6.2 0 0 0 8 1.8zM8 7.5V11M8 5v.1',
  mail: 'M2 3.5h12v9H2zM2 4l6 4.5L14 4',
  menu: 'M2.5 4h11M2.5 8h11M2.5 12h11',
  more: 'M3 7.5v1M8 7.5v1M13 7.5v1',
  plus: 'M8 3v10M3 8h10',
  search: 'M7 2.5a4.5 4.5 0 1 0 0 9 4.5 4.5 0 0 0 0-9zM10.5 10.5l3 3',
  sliders: 'M2.5 5h11M2.5 11h11M6 3v4M10.5 9v4',
  trash: 'M2.5 4.5h11M6 2.5h4M4 4.5l.5 9h7l.5-9',
  user: 'M8 2.5a2.75 2.75 0 1 0 0 5.5 2.75 2.75 0 0 0 0-5.5zM3 14c0-5 10-5 10 0',
};

/** Icons for stories. Dozen ships none beyond those that its components need. */
export function Icon({ name, size = 16 }: { name: keyof typeof PATHS; size?: number }): ReactElement {
  return (
    <svg
      aria-hidden
      width={`${size / 16}rem`}
      height={`${size / 16}rem`}
      viewBox="0 0 16 16"
      fill="none"
      stroke="currentColor"
      strokeWidth="1.3"
      strokeLinecap="round"
      strokeLinejoin="round"
    >
      <path d={PATHS[name]} />
    </svg>
  );
}
