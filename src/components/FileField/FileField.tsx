'use client';

import { use, useId, useState, type DragEvent, type ReactElement, type ReactNode } from 'react';
import { fieldFrame, fieldInput } from '../../field/frame.css.ts';
import { DisabledContext } from '../../field/context.ts';
import { frameWidthRules, type FrameProps, type FrameWidthProps } from '../../field/frame.ts';
import { splitFrame } from '../../field/text-frame.ts';
import { joinIds, useField } from '../../field/use-field.ts';
import { fileField as english } from '../../locale/english.ts';
import type { GroupTexts } from '../../locale/types.ts';
import { useLocale, useTexts } from '../../locale/use-texts.ts';
import { strokeIcon } from '../../looks/icons/Icons.tsx';
import { useComposedRefs } from '../../primitives/internal.ts';
import { marginRules } from '../../props/margin.ts';
import type { NativeProps } from '../../props/polymorphic.ts';
import { createResolver } from '../../props/resolver.ts';
import { colorRule, radiusRule } from '../../props/scope.ts';
import { Button } from '../Button/Button.tsx';
import { IconButton } from '../IconButton/IconButton.tsx';
import { Progress } from '../Progress/Progress.tsx';
import { VisuallyHidden } from '../VisuallyHidden/VisuallyHidden.tsx';
import { hint, input, list, zone } from './FileField.css.ts';
import { explain, formatSize, keyOf, type FileRefusal } from './files.ts';
import { Item } from './Item.tsx';
import { useFiles } from './use-files.ts';

export interface FileFieldProps
  extends
    NativeProps<'input', 'size' | 'type' | 'value' | 'defaultValue' | 'width'>,
    FrameProps<'FileField'>,
    FrameWidthProps {
  /** The files, when controlled. */
  value?: readonly File[] | null;
  /** The files at first, and after the form is reset. */
  defaultValue?: readonly File[];
  /** Called with all of the files when one is added or removed. */
  onValueChange?: (files: File[]) => void;
  /** The types and extensions that are taken, as in `image/*,.pdf`. */
  accept?: string;
  /**
   * Takes several files, which add up. Otherwise a new file replaces the last.
   * @default false
   */
  multiple?: boolean;
  /** The most bytes that a file may have. */
  maxSize?: number;
  /** The most files that `multiple` takes. */
  maxFiles?: number;
  /** Called with the files that were not added, each with its `reason`. */
  onRefuse?: (refusals: FileRefusal[]) => void;
  /** Gives a file's progress from 0 to 100, `null` while that is unknown, or `undefined` for no bar. */
  getProgress?: (file: File) => number | null | undefined;
  /** The words beside the button, in place of "or drop it here". */
  children?: ReactNode;
  /** Replaces the words on the button, the names of the others, and the reasons for refusing a file. */
  texts?: GroupTexts<'fileField'>;
}

const resolve = createResolver('dz-FileField', colorRule, radiusRule, frameWidthRules, marginRules);
const resolveZone = createResolver('dz-FileField-Zone', fieldFrame, zone);

/** A button and drop zone for files, with a list of those chosen. */
export function FileField({
  value,
  defaultValue,
  onValueChange,
  maxSize,
  maxFiles,
  onRefuse,
  getProgress,
  texts,
  children,
  size,
  variant,
  ...props
}: FileFieldProps): ReactElement {
  const locale = useLocale();
  const t = useTexts('fileField', english, texts);
  const { accept, multiple, readOnly } = props;
  const disabled = use(DisabledContext) || props.disabled;
  const limits = { accept, multiple, maxSize, maxFiles };
  const state = useFiles({ ...limits, value, defaultValue, onValueChange, onRefuse });
  const { controlProps, name } = useField(props);
  const [root, own] = splitFrame(resolve(props));
  const [isDragging, setDragging] = useState(false);
  const id = useId();

  /** Whether a drag brings files that the field may take. It also keeps the browser from opening them. */
  function takes(event: DragEvent): boolean {
    if (!event.dataTransfer.types.includes('Files')) return false;
    event.preventDefault();
    // A fieldset can disable the input too.
    const isOpen = !readOnly && !state.input.current?.matches(':disabled');
    event.dataTransfer.dropEffect = isOpen ? 'copy' : 'none';
    return isOpen;
  }

  function renderFile(file: File): ReactElement {
    const progress = typeof getProgress === 'function' ? getProgress(file) : undefined;
    const values = { name: file.name };
    return (
      <Item
        key={keyOf(file)}
        file={file}
        note={formatSize(file.size, locale)}
        progress={
          progress !== undefined && (
            <Progress
              className="dz-FileField-Progress"
              size="1"
              mt="1"
              value={progress}
              aria-label={t('progress', values)}
            />
          )
        }
      >
        {!readOnly && (
          <IconButton
            type="button"
            className="dz-FileField-Remove"
            size="2"
            variant="ghost"
            color="gray"
            mx="1"
            aria-label={t('remove', values)}
            disabled={disabled}
            onClick={({ currentTarget }) => {
              const row = currentTarget.closest('li');
              const neighbour = row?.nextElementSibling ?? row?.previousElementSibling;
              (neighbour?.querySelector('button') ?? state.input.current)?.focus();
              state.remove(file);
            }}
          >
            {strokeIcon('M2 2l5 5m0-5L2 7', 0.8, { width: 16, height: 16 })}
          </IconButton>
        )}
      </Item>
    );
  }

  return (
    <div
      {...root}
      onDragEnter={(event) => setDragging(takes(event))}
      onDragOver={(event) => setDragging(takes(event))}
      onDragLeave={() => setDragging(false)}
      onDrop={(event) => {
        setDragging(false);
        if (takes(event)) state.drop(event.dataTransfer);
      }}
    >
      <div {...resolveZone({ size, variant })} data-dragging={isDragging ? '' : undefined}>
        <Button
          asChild
          className="dz-FileField-Button"
          size={size}
          variant="soft"
          disabled={disabled || readOnly}
        >
          <span aria-hidden>{t(multiple ? 'chooseFiles' : 'chooseFile')}</span>
        </Button>
        <span id={`${id}hint`} aria-disabled={disabled || undefined} className={`dz-FileField-Hint ${hint}`}>
          {children ?? t(multiple ? 'dropFiles' : 'dropFile')}
        </span>
        <input
          // The browser's own tooltip is in the browser's language.
          title=""
          {...own}
          {...controlProps}
          type="file"
          name={name}
          required={own.required && !readOnly}
          ref={useComposedRefs(own.ref, state.input)}
          className={`dz-FileField-Input ${fieldInput} ${input}`}
          aria-describedby={joinIds(
            controlProps['aria-describedby'],
            children ? `${id}hint` : '',
            state.refusals.length > 0 ? `${id}refused` : '',
          )}
          onClick={(event) => {
            own.onClick?.(event);
            // Browsers ignore `readonly` on a file input.
            if (readOnly) event.preventDefault();
          }}
          onInput={(event) => {
            state.holdChosen();
            own.onInput?.(event);
          }}
          onChange={(event) => {
            state.takeChosen();
            own.onChange?.(event);
          }}
        />
      </div>
      {state.files.length > 0 && (
        <ul className={`dz-FileField-List ${list}`}>{state.files.map(renderFile)}</ul>
      )}
      {state.refusals.length > 0 && (
        <div id={`${id}refused`} role="alert" className="dz-FileField-Refusals">
          <ul className={`dz-FileField-List ${list}`}>
            {state.refusals.map((refusal) => (
              <Item
                key={keyOf(refusal.file)}
                file={refusal.file}
                isRefused
                note={explain(refusal, limits, locale, t)}
              />
            ))}
          </ul>
        </div>
      )}
      <VisuallyHidden aria-live="polite">
        {state.isEdited ? t('chosen', { count: state.files.length }) : ''}
      </VisuallyHidden>
    </div>
  );
}
