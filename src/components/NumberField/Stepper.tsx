'use client';

import { useEffect, useRef, useState, type ReactElement } from 'react';
import { useLatest } from '../../field/use-latest.ts';
import { strokeIcon } from '../../looks/icons/Icons.tsx';
import { icon, toggle } from '../PasswordToggleField/PasswordToggleField.css.ts';
import { stepper } from './NumberField.css.ts';

const REPEAT_AFTER = 400;
const REPEAT_EVERY = 60;

interface StepperProps {
  label: string;
  /** The icon. */
  path: string;
  disabled: boolean;
  onStep: () => void;
  /** Called when a mouse presses it. A finger leaves the focus alone, or the phone's keyboard would open. */
  onMousePress: () => void;
}

/** A button that steps once for a click, and again and again while it is held. */
export function Stepper({ label, path, disabled, onStep, onMousePress }: StepperProps): ReactElement {
  const [isHeld, setHeld] = useState(false);
  const hasRepeated = useRef(false);
  const step = useLatest(onStep);
  // A disabled button hears no release.
  if (disabled && isHeld) setHeld(false);

  useEffect(() => {
    if (!isHeld) return undefined;
    let timer = setTimeout(function repeat() {
      hasRepeated.current = true;
      step.current();
      timer = setTimeout(repeat, REPEAT_EVERY);
    }, REPEAT_AFTER);
    return () => clearTimeout(timer);
  }, [isHeld, step]);

  const release = (): void => setHeld(false);
  return (
    <button
      type="button"
      // The arrow keys do the same.
      tabIndex={-1}
      aria-label={label}
      disabled={disabled}
      className={`dz-NumberField-Stepper ${toggle} ${stepper}`}
      onMouseDown={(event) => event.preventDefault()}
      onPointerDown={({ button, pointerType }) => {
        hasRepeated.current = false;
        setHeld(button === 0);
        if (pointerType === 'mouse') onMousePress();
      }}
      onPointerUp={release}
      onPointerLeave={release}
      onPointerCancel={release}
      // A screen reader's click has no press before it, and no click count.
      onClick={({ detail }) => (detail === 0 || !hasRepeated.current) && onStep()}
    >
      {strokeIcon(path, 0.8, { className: `dz-NumberField-Icon ${icon}` })}
    </button>
  );
}
