'use client';

import { Range, Root, Track } from 'radix-ui/slider';
import { use, useId, useRef, type ReactElement } from 'react';
import {
  composeEventHandlers,
  SliderThumb as Thumb,
  SliderThumbProvider as ThumbProvider,
  useComposedRefs,
} from '../../primitives/internal.ts';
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
import { flag } from '../../choice/attributes.ts';
import { FormValue } from '../../choice/FormValue.tsx';
import type { FormControlProps } from '../../choice/props.ts';
import { useValue } from '../../field/use-value.ts';
import { DisabledContext, FieldContext } from '../../field/context.ts';
import { useField } from '../../field/use-field.ts';
import { slider as english } from '../../locale/english.ts';
import { useTexts } from '../../locale/use-texts.ts';
import { checkedScale, checkedValues } from './input.ts';
import { useGesture } from './use-gesture.ts';
import { range, slider, thumb, track } from './Slider.css.ts';

export interface SliderProps
  extends
    NativeProps<'span', 'children' | 'defaultValue' | 'defaultChecked' | 'dir'>,
    FormControlProps,
    ColorProps,
    HighContrastProps,
    RadiusProps,
    MarginProps {
  /**
   * The thickness of the track.
   * @default '2'
   */
  size?: Variant<typeof slider, 'size'>;
  /**
   * The visual style.
   * @default 'surface'
   */
  variant?: Variant<typeof slider, 'variant', 'Slider'>;
  /** A number for each thumb, when you control them. */
  value?: number[];
  /** A number for each thumb at first, and after a form reset; without it there is one thumb, at `min`. */
  defaultValue?: number[];
  /** Called with the numbers as a thumb moves. */
  onValueChange?(this: void, value: number[]): void;
  /** Called with the numbers when a drag or a key press has changed them. */
  onValueCommit?(this: void, value: number[]): void;
  /** The lowest value. */
  min?: number;
  /** The highest value. */
  max?: number;
  /** The distance between the values that a thumb can take. */
  step?: number;
  /**
   * How many steps the thumbs stay apart.
   * @default 0
   */
  minStepsBetweenThumbs?: number;
  /**
   * Stops a thumb at its neighbour, which it could otherwise pass.
   * @default false
   */
  preserveThumbOrder?: boolean;
  /**
   * Runs the track across, or up the height of its container.
   * @default 'horizontal'
   */
  orientation?: 'horizontal' | 'vertical';
  /**
   * Puts the lowest value at the other end.
   * @default false
   */
  inverted?: boolean;
  /**
   * Whether a thumb stays inside the ends of the track, or is centred on them.
   * @default 'edge-proportional'
   */
  thumbAlignment?: 'edge-proportional' | 'edge' | 'center';
  /** Overrides the Theme's reading direction. */
  dir?: 'ltr' | 'rtl';
  /** The names of several thumbs, in place of "Minimum" and "Maximum" or "Value 1 of 3". */
  thumbLabels?: readonly string[];
  /** Words a thumb's value for screen readers, as in "40 euros". */
  getValueLabel?: (value: number, index: number) => string;
}

const resolve = createResolver('dz-Slider', slider, colorRule, highContrastRule, radiusRule, marginRules);

/** Picks a number, or a range, by moving a thumb along a track. */
export function Slider({
  value,
  defaultValue,
  onValueChange,
  onValueCommit,
  min = 0,
  max = 100,
  step = 1,
  name: ownName,
  form,
  required,
  readOnly,
  thumbLabels,
  getValueLabel,
  ref,
  'aria-label': label,
  'aria-labelledby': labelledBy,
  'aria-describedby': describedBy,
  'aria-invalid': invalid,
  'aria-valuetext': valueText,
  ...props
}: SliderProps): ReactElement {
  const root = useRef<HTMLSpanElement>(null);
  const disabled = use(DisabledContext) || props.disabled;
  const scale = checkedScale({ min, max, step });
  const [state, setValues, reset, isEdit] = useValue({
    value,
    defaultValue,
    empty: [scale.min],
    onChange: onValueChange,
    caller: 'Slider',
  });
  const values = checkedValues(state, scale);
  const isRange = values.length > 1;
  const t = useTexts('slider', english);
  const thumbName = (index: number): string =>
    values.length > 2
      ? t('value', { position: index + 1, count: values.length })
      : t(index ? 'maximum' : 'minimum');

  const { name, controlProps } = useField(
    {
      id: props.id,
      name: ownName,
      'aria-label': label,
      'aria-labelledby': labelledBy,
      'aria-describedby': describedBy,
      'aria-invalid': invalid,
    },
    { group: true },
  );
  const { id, 'aria-describedby': description, 'aria-invalid': isInvalid, ...naming } = controlProps;
  // A range is submitted as `price[]`, as the primitive does it, but a field looks for its own name.
  const fieldName = use(FieldContext)?.name;
  const brackets = isRange && name && name !== fieldName && !name.endsWith('[]');

  // A disabled fieldset reaches only native controls by itself.
  const isLocked = (): boolean => Boolean(readOnly || root.current?.closest('fieldset:disabled'));
  const commit = (next: number[]): void => {
    if (!isLocked()) onValueCommit?.(next);
  };
  const isVertical = props.orientation === 'vertical';
  const gesture = useGesture({
    ...props,
    isVertical,
    commit,
    change: (next) => isLocked() || setValues(next),
  });
  const { style, ...attributes } = resolve(props);
  const touchAction = readOnly || disabled ? 'auto' : `pan-${isVertical ? 'x' : 'y'} pinch-zoom`;

  return (
    <Root
      tabIndex={-1}
      data-readonly={flag(readOnly)}
      {...(isRange && { role: 'group', ...naming })}
      {...attributes}
      {...gesture}
      // Inline, because the primitive's `none` is.
      style={{ touchAction, ...style }}
      {...scale}
      id={id}
      disabled={disabled}
      ref={useComposedRefs(root, ref)}
      // No form has this id. The primitive would reset to its first value, even when the reset is cancelled.
      form={useId()}
      value={values}
      onValueCommit={commit}
      // Form libraries call focus() on the root.
      onFocus={composeEventHandlers(props.onFocus, ({ target, currentTarget }) => {
        if (target === currentTarget) target.querySelector<HTMLElement>('[role=slider]')?.focus();
      })}
    >
      <Track className={`dz-Slider-Track ${track}`}>
        <Range className={`dz-Slider-Range ${range}`} />
      </Track>
      {values.map((number, index) => (
        <ThumbProvider key={index}>
          <Thumb
            className={`dz-Slider-Thumb ${thumb}`}
            {...(isRange ? { 'aria-label': thumbName(index) } : naming)}
            {...(thumbLabels?.[index] && { 'aria-label': thumbLabels[index] })}
            aria-describedby={description}
            aria-invalid={isInvalid}
            aria-disabled={disabled || undefined}
            aria-readonly={readOnly || undefined}
            aria-valuetext={getValueLabel?.(number, index) ?? valueText}
          />
        </ThumbProvider>
      ))}
      <FormValue
        control={root}
        name={brackets ? `${name}[]` : name}
        form={form}
        value={isRange ? values.map(String) : values.join()}
        disabled={disabled}
        required={required}
        onReset={reset}
        isEdit={isEdit}
      />
    </Root>
  );
}
