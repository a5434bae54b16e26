'use client';

import { createContext, use, type ReactElement, type ReactNode } from 'react';
import { stepper as english } from '../../locale/english.ts';
import { useLocale, useTexts } from '../../locale/use-texts.ts';
import { ThickCheckIcon } from '../../looks/icons/Icons.tsx';
import { plainList } from '../../looks/list.css.ts';
import { itemsOf } from '../../props/items.ts';
import { marginRules, type MarginProps } from '../../props/margin.ts';
import type { NativeProps } from '../../props/polymorphic.ts';
import { createResolver } from '../../props/resolver.ts';
import { colorRule, highContrastRule, type ColorProps, type HighContrastProps } from '../../props/scope.ts';
import { warn } from '../../warn.ts';
import { Avatar } from '../Avatar/Avatar.tsx';
import { Link } from '../Link/Link.tsx';
import { Text } from '../Text/Text.tsx';
import { VisuallyHidden } from '../VisuallyHidden/VisuallyHidden.tsx';
import * as css from './Stepper.css.ts';

export interface RootProps extends NativeProps<'ol'>, ColorProps, HighContrastProps, MarginProps {
  /**
   * The index of the current step, from 0. The number of steps means that all are complete.
   * @default 0
   */
  value?: number;
  /** Makes the steps buttons, and is called with the index of the one that is pressed. */
  onValueChange?: (value: number) => void;
  /**
   * Keeps the user from pressing a step after the current one.
   * @default true
   */
  linear?: boolean;
  /**
   * Whether the steps run across or down.
   * @default 'horizontal'
   */
  orientation?: 'horizontal' | 'vertical';
}

interface Step extends Pick<RootProps, 'onValueChange' | 'linear'> {
  index: number;
  value: number;
}

const StepContext = /* @__PURE__ */ createContext<Step>({ index: 0, value: 0 });

const resolveRoot = createResolver(
  'dz-Stepper',
  plainList,
  css.stepper,
  colorRule,
  highContrastRule,
  marginRules,
);

/** Shows where the user is in a task of several steps. */
export function Root({
  value: given = 0,
  onValueChange,
  linear = true,
  orientation = 'horizontal',
  children,
  ...props
}: RootProps): ReactElement {
  const t = useTexts('stepper', english);
  const isValid = Number.isInteger(given) && given >= 0;
  if (!isValid && process.env.NODE_ENV !== 'production')
    warn(`${given} is not a valid Stepper value, so the first step is current. Give an index, from 0.`);
  const value = isValid ? given : 0;
  return (
    <ol aria-label={t('label')} data-orientation={orientation} {...resolveRoot(props)}>
      {itemsOf(children).map((item, index) => (
        <StepContext key={item.key} value={{ index, value, onValueChange, linear }}>
          {item}
        </StepContext>
      ))}
    </ol>
  );
}

export interface ItemProps extends NativeProps<'li'> {
  /** A line under the step's name. */
  description?: ReactNode;
  /** Replaces the number or the tick. */
  icon?: ReactNode;
  /** Whether the step is done. Without it, those before the current one are. */
  complete?: boolean;
  /**
   * Marks a step that needs correcting.
   * @default false
   */
  invalid?: boolean;
  /**
   * Keeps the step from being pressed.
   * @default false
   */
  disabled?: boolean;
}

const resolveItem = createResolver('dz-Stepper-Item', css.item);

/** One step. Its children are its name. */
export function Item({
  description,
  icon,
  complete,
  invalid,
  disabled,
  children,
  ...props
}: ItemProps): ReactElement {
  const { index, value, onValueChange, linear } = use(StepContext);
  const t = useTexts('stepper', english);
  const number = (index + 1).toLocaleString(useLocale());
  const isCurrent = index === value;
  const isComplete = !invalid && (complete ?? index < value);
  const isReached = isCurrent || isComplete;
  const status = invalid ? 'invalid' : isComplete && 'complete';
  const current = isCurrent ? 'step' : undefined;
  // The weight also tells the current step in forced colours, where the markers have no fill.
  const weight = isCurrent ? 'bold' : 'medium';
  const type = { size: '2', weight, color: 'gray', highContrast: isReached } as const;

  return (
    <li
      aria-current={current}
      data-state={status || (isCurrent ? 'current' : 'upcoming')}
      {...resolveItem(props)}
    >
      <Avatar
        className="dz-Stepper-Indicator"
        aria-hidden
        size="1"
        radius="full"
        variant={isCurrent ? 'solid' : 'soft'}
        color={invalid ? 'red' : isReached ? undefined : 'gray'}
        fallback={icon ?? (invalid ? '!' : isComplete ? <ThickCheckIcon /> : number)}
      />
      <div className={`dz-Stepper-Text ${css.text}`}>
        {onValueChange ? (
          // It stays one button as the step changes, and so keeps its focus.
          <Link asChild {...type} underline="hover" className={`dz-Stepper-Title ${css.trigger}`}>
            <button
              type="button"
              aria-current={current}
              disabled={disabled || (linear && index > value && !isComplete)}
              onClick={() => isCurrent || onValueChange(index)}
            >
              {children}
            </button>
          </Link>
        ) : (
          <Text as="div" {...type} className="dz-Stepper-Title">
            {children}
          </Text>
        )}
        {status && <VisuallyHidden>{t(status)}</VisuallyHidden>}
        {description && (
          <Text as="div" size="1" color="gray" className="dz-Stepper-Description">
            {description}
          </Text>
        )}
      </div>
    </li>
  );
}
