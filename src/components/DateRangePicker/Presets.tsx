'use client';

import type { ReactElement, ReactNode } from 'react';
import { checkedRange, type DateRange } from '../../locale/formats/iso-date.ts';
import { warn } from '../../warn.ts';
import { Button } from '../Button/Button.tsx';
import { presets as row } from './DateRangePicker.css.ts';

export interface DateRangePreset {
  label: ReactNode;
  value: DateRange;
}

interface PresetsProps {
  presets: readonly DateRangePreset[];
  selected: DateRange | null;
  isAllowed: (range: DateRange) => boolean;
  onSelect: (range: DateRange) => void;
}

/** A button for each ready-made range. */
export function Presets({ presets, selected, isAllowed, onSelect }: PresetsProps): ReactElement | null {
  const list: readonly DateRangePreset[] = Array.isArray(presets) ? presets : [];
  if (process.env.NODE_ENV !== 'production' && (list !== presets || list.some((preset) => !preset?.value)))
    warn(
      'The presets of a DateRangePicker are a list of { label, value: { start, end } }. Others are left out.',
    );
  if (list.length === 0) return null;

  return (
    <div className={`dz-DateRangePicker-Presets ${row}`}>
      {list.map((preset, index) => {
        const range = checkedRange('a preset', preset?.value);
        if (!range) return null;
        const isCurrent = range.start === selected?.start && range.end === selected.end;
        return (
          <Button
            key={index}
            type="button"
            className="dz-DateRangePicker-Preset"
            size="1"
            variant={isCurrent ? 'solid' : 'soft'}
            aria-pressed={isCurrent}
            disabled={!isAllowed(range)}
            onClick={() => onSelect(range)}
          >
            {preset.label}
          </Button>
        );
      })}
    </div>
  );
}
