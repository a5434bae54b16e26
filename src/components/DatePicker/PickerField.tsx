'use client';

import { useRef, type ComponentProps, type ReactElement, type ReactNode } from 'react';
import type { FrameProps } from '../../field/frame.ts';
import { strokeIcon } from '../../looks/icons/Icons.tsx';
import { useControllableState } from '../../primitives/internal.ts';
import { createResolver } from '../../props/resolver.ts';
import { colorRule, radiusRule } from '../../props/scope.ts';
import { calendar } from '../Calendar/Calendar.css.ts';
import { ParsedField } from '../ParsedField/ParsedField.tsx';
import { icon, toggle } from '../PasswordToggleField/PasswordToggleField.css.ts';
import { Anchor, Content, Root, Trigger } from '../Popover/Popover.tsx';

/** What both pickers take for their calendar. */
export interface PopupProps {
  /** Whether the calendar is open, when controlled. */
  open?: boolean;
  /** Whether the calendar is open at first. */
  defaultOpen?: boolean;
  /** Called when the calendar opens or closes. */
  onOpenChange?: (open: boolean) => void;
  /** The element to render the calendar into, instead of the body. */
  container?: Element | DocumentFragment | null;
}

interface PickerFieldProps<Value>
  extends Pick<ComponentProps<typeof ParsedField<Value>>, 'parsed' | 'field' | 'entries'>, PopupProps {
  classes: { input: string; message: string; trigger: string; icon: string; content: string };
  /** The name of the button and of the calendar. */
  label: string;
  /** The field's styling props, which the calendar follows. */
  look: FrameProps;
  /** Gives the calendar's content, which calls `choose` with the user's choice. */
  children: (choose: (value: Value) => void) => ReactNode;
  /** Gives what goes under the calendar. */
  footer?: (choose: (value: Value) => void) => ReactNode;
}

const CALENDAR_ICON =
  'M1.9 1.5h5.2a.9.9 0 0 1 .9.9v4.7a.9.9 0 0 1-.9.9H1.9a.9.9 0 0 1-.9-.9V2.4a.9.9 0 0 1 .9-.9zM1 3.7h7M3 .7v1.5M6 .7v1.5';

const resolveCalendar = createResolver('dz-Calendar', calendar, colorRule, radiusRule);

/** A field with a button that opens a calendar beneath it. */
export function PickerField<Value>({
  parsed,
  field,
  entries,
  classes,
  label,
  look,
  open,
  defaultOpen = false,
  onOpenChange,
  container,
  children,
  footer,
}: PickerFieldProps<Value>): ReactElement {
  const [wantsOpen, setOpen] = useControllableState({
    prop: open,
    defaultProp: defaultOpen,
    onChange: onOpenChange,
    caller: 'DatePicker',
  });
  const content = useRef<HTMLDivElement>(null);
  const isLocked = Boolean(field.disabled || field.readOnly);
  const { size, color, radius } = look;

  function choose(value: Value): void {
    parsed.set(value);
    setOpen(false);
  }

  return (
    <Root open={wantsOpen && !isLocked} onOpenChange={setOpen}>
      <Anchor asChild>
        <ParsedField
          {...{ parsed, field, entries, classes }}
          onKey={(event) => {
            if (event.key !== 'ArrowDown' || !event.altKey) return;
            event.preventDefault();
            parsed.finish();
            setOpen(true);
          }}
        >
          <Trigger>
            <button
              type="button"
              aria-label={label}
              disabled={isLocked}
              className={`${classes.trigger} ${toggle}`}
            >
              {strokeIcon(CALENDAR_ICON, 0.65, { className: `${classes.icon} ${icon}` })}
            </button>
          </Trigger>
        </ParsedField>
      </Anchor>
      <Content
        ref={content}
        aria-label={label}
        className={classes.content}
        container={container}
        dir={field.dir === 'auto' ? undefined : field.dir}
        size="1"
        sideOffset={4}
        style={{ minWidth: 0, maxWidth: 'none' }}
        onOpenAutoFocus={(event) => {
          event.preventDefault();
          content.current
            ?.querySelector<HTMLElement>('[data-date][tabindex="0"]')
            ?.focus({ preventScroll: true });
        }}
      >
        <div {...resolveCalendar({ size, color, radius })} style={{ display: 'flex' }}>
          {children(choose)}
        </div>
        {footer?.(choose)}
      </Content>
    </Root>
  );
}
