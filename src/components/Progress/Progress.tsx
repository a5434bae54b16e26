import type { CSSProperties, ReactElement, ReactNode } from 'react';
import { marginRules, type MarginProps } from '../../props/margin.ts';
import type { NativeProps } from '../../props/polymorphic.ts';
import { createResolver } from '../../props/resolver.ts';
import {
  colorRule,
  highContrastRule,
  radiusRule,
  type ColorProps,
  type HighContrastProps,
  type RadiusProps,
} from '../../props/scope.ts';
import type { Variant } from '../../props/variants.ts';
import { warn } from '../../warn.ts';
import { progress, progressRing } from './Progress.css.ts';
import { Ring } from './Ring.tsx';

export interface ProgressProps
  extends NativeProps<'div', 'children'>, ColorProps, HighContrastProps, RadiusProps, MarginProps {
  /** How much is done, from 0 to `max`. Without it the bar only shows that work is under way. */
  value?: number | null;
  /**
   * The value at which the work is done.
   * @default 100
   */
  max?: number;
  /** Words the value for screen readers, in place of a percentage. */
  getValueLabel?: (value: number, max: number) => string;
  /** How long work without a `value` should take: the bar fills over that time, then pulses. */
  duration?: `${number}s` | `${number}ms`;
  /**
   * A bar, or a ring, which has one look and so takes no `variant`.
   * @default 'bar'
   */
  shape?: 'bar' | 'ring';
  /** Shown in the middle of a ring, such as the percentage. */
  children?: ReactNode;
  /**
   * The thickness, and with it the size of a ring.
   * @default '2'
   */
  size?: Variant<typeof progress, 'size'>;
  /**
   * The look of the track.
   * @default 'surface'
   */
  variant?: Variant<typeof progress, 'variant', 'Progress'>;
}

const DEFAULT_MAX = 100;

function checkedMax(max: number): number {
  if (max > 0 && max < Infinity) return max;
  if (process.env.NODE_ENV !== 'production') {
    warn(`${max} is not a valid Progress max, so ${DEFAULT_MAX} is used. Give a number above zero.`);
  }
  return DEFAULT_MAX;
}

function checkedValue(value: number | null | undefined, max: number): number | undefined {
  if (value == null) return undefined;
  if (!(value >= 0 && value <= max) && process.env.NODE_ENV !== 'production') {
    warn(
      `A Progress value is not between 0 and its max of ${max}. Keep it in that range, or give null while it is unknown.`,
    );
  }
  const nearest = Math.min(Math.max(value, 0), max);
  return Number.isNaN(nearest) ? undefined : nearest;
}

function checkedDuration(duration: string | undefined): string | undefined {
  if (duration == null || /^\d*\.?\d+m?s$/.test(duration)) return duration;
  if (process.env.NODE_ENV !== 'production') {
    warn(
      `"${duration}" is not a valid Progress duration, so it is ignored. Give a time such as "30s" or "500ms".`,
    );
  }
  return undefined;
}

const percentage = (value: number, max: number): string => `${Math.round((value / max) * 100)}%`;

const resolve = createResolver('dz-Progress', progress, colorRule, highContrastRule, radiusRule, marginRules);
const resolveRing = createResolver(
  'dz-Progress',
  { base: progressRing, variants: { size: progress.variants.size } },
  { variant: { resolve: () => '' } },
  colorRule,
  highContrastRule,
  radiusRule,
  marginRules,
);

/** Shows how far a task has come. Name it with `aria-label` or `aria-labelledby`. */
export function Progress({
  value,
  max = DEFAULT_MAX,
  getValueLabel = percentage,
  duration,
  shape,
  children,
  ...props
}: ProgressProps): ReactElement {
  const end = checkedMax(max);
  const now = checkedValue(value, end);
  const isRing = shape === 'ring';
  const { style, ...rest } = isRing ? resolveRing(props) : resolve(props);
  const isKnown = now !== undefined;
  const time = isKnown ? undefined : checkedDuration(duration);
  const variables = isKnown ? { '--_progress': `${(now / end) * 100}%` } : { '--_duration': time };
  return (
    <div
      role="progressbar"
      aria-valuemin={0}
      aria-valuemax={end}
      aria-valuenow={now}
      aria-valuetext={isKnown ? getValueLabel(now, end) : undefined}
      data-state={isKnown ? (now === end ? 'complete' : 'loading') : 'indeterminate'}
      data-value={now}
      data-max={end}
      data-timed={time && ''}
      data-shape={isRing ? shape : undefined}
      {...rest}
      style={{ ...variables, ...style } as CSSProperties}
    >
      {isRing && <Ring percent={isKnown ? (now / end) * 100 : time ? 95 : 25}>{children}</Ring>}
    </div>
  );
}
