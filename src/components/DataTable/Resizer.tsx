import { useDirection } from 'radix-ui/direction';
import {
  useLayoutEffect,
  useRef,
  useState,
  type KeyboardEvent,
  type PointerEvent,
  type ReactElement,
} from 'react';
import { resizer } from './DataTable.css.ts';

const LEAST = 48;
const MOST = 2000;
const STEP = 16;

interface Props {
  label: string;
  columnKey: string;
  width: number | string | undefined;
  minWidth: number | string | undefined;
  onResize(this: void, widths: Record<string, number | undefined>): void;
}

/** The widths of the handle's column and of those before it, which must stay put for the handle to follow the pointer. */
function measure(handle: Element): Record<string, number> {
  const widths: Record<string, number> = {};
  for (let cell = handle.parentElement; cell; cell = cell.previousElementSibling as HTMLElement | null)
    if (cell.dataset.column && cell.offsetWidth) widths[cell.dataset.column] = cell.offsetWidth;
  return widths;
}

/** The handle at the end of a column's heading. */
export function Resizer({ label, columnKey, width, minWidth, onResize }: Props): ReactElement {
  const sign = useDirection() === 'rtl' ? -1 : 1;
  const handle = useRef<HTMLDivElement>(null);
  const drag = useRef<{ x: number; widths: Record<string, number> }>(undefined);
  const [measured, setMeasured] = useState(LEAST);
  const remeasure = (): void => setMeasured(handle.current?.parentElement?.offsetWidth ?? LEAST);
  useLayoutEffect(remeasure, [width]);
  const least = typeof minWidth === 'number' ? minWidth : LEAST;

  function resize(from: Record<string, number>, by: number): void {
    const wanted = Math.round((from[columnKey] ?? least) + by * sign);
    onResize({ ...from, [columnKey]: Math.min(Math.max(wanted, least), MOST) });
  }
  const reset = (): void => onResize({ [columnKey]: undefined });

  function onPointerDown(event: PointerEvent): void {
    if (event.button) return;
    event.preventDefault();
    event.currentTarget.setPointerCapture(event.pointerId);
    drag.current = { x: event.clientX, widths: measure(event.currentTarget) };
  }

  function onKeyDown(event: KeyboardEvent): void {
    const by = { ArrowLeft: -STEP, ArrowRight: STEP }[event.key];
    if (by) resize(measure(event.currentTarget), by);
    else if (event.key === 'Enter') reset();
    else return;
    event.preventDefault();
  }

  return (
    <div
      ref={handle}
      role="separator"
      tabIndex={0}
      aria-label={label}
      aria-orientation="vertical"
      aria-valuemin={least}
      aria-valuemax={MOST}
      aria-valuenow={measured}
      className={`dz-DataTable-Resizer ${resizer}`}
      onFocus={remeasure}
      onKeyDown={onKeyDown}
      onDoubleClick={reset}
      onPointerDown={onPointerDown}
      onPointerMove={(event) => drag.current && resize(drag.current.widths, event.clientX - drag.current.x)}
      onLostPointerCapture={() => (drag.current = undefined)}
    />
  );
}
