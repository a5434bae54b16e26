import type { ReactNode } from 'react';
import { marginRules, type MarginProps } from '../../props/margin.ts';
import type { NativeProps } from '../../props/polymorphic.ts';
import { createResolver } from '../../props/resolver.ts';
import { wrapText } from '../../props/wrap-text.tsx';
import type { Variant } from '../../props/variants.ts';
import { centered, holder, placeholder, spinner } from './Spinner.css.ts';

export interface SpinnerProps extends NativeProps<'span'>, MarginProps {
  /**
   * The diameter.
   * @default '2'
   */
  size?: Variant<typeof spinner, 'size'>;
  /**
   * Shows the spinner in the space of its children. When false, it shows the children.
   * @default true
   */
  loading?: boolean;
}

const resolve = createResolver('dz-Spinner', spinner, marginRules);

/** Shows that something is under way. Give it an `aria-label` to have it announced. */
export function Spinner({ loading = true, children, ...props }: SpinnerProps): ReactNode {
  if (!loading) return wrapText(children);
  const ring = <span role={props['aria-label'] ? 'status' : undefined} {...resolve(props)} />;
  if (children === undefined) return ring;
  return (
    <span className={`dz-Spinner-Holder ${holder}`}>
      <span className={`dz-Spinner-Content ${placeholder}`} inert>
        {children}
      </span>
      <span className={`dz-Spinner-Overlay ${centered}`}>{ring}</span>
    </span>
  );
}
