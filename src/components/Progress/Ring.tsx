import type { ReactElement, ReactNode } from 'react';
import { arc, drawing } from './Progress.css.ts';

/** The inside of a Progress that is a ring. */
export function Ring({ percent, children }: { percent: number; children: ReactNode }): ReactElement {
  return (
    <>
      <svg
        aria-hidden
        className={`dz-Progress-Ring ${drawing}`}
        viewBox="0 0 20 20"
        fill="none"
        stroke="currentColor"
        strokeWidth="2"
      >
        <circle className="dz-Progress-Track" cx="10" cy="10" r="9" opacity="0.2" />
        <path
          className={`dz-Progress-Indicator ${arc}`}
          d="M10 1a9 9 0 0 1 0 18 9 9 0 0 1 0-18"
          pathLength="100"
          strokeDasharray={`${percent} 101`}
          // A round end would leave a dot where nothing is done.
          strokeLinecap={percent > 0 ? 'round' : undefined}
        />
      </svg>
      {children != null && <span className="dz-Progress-Label">{children}</span>}
    </>
  );
}
