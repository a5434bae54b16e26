'use client';

import { useLayoutEffect, useRef, useState, type RefObject } from 'react';
import { isActionReset } from '../../field/action-reset.ts';
import { useFormReset } from '../../field/use-form-reset.ts';
import { useLatest } from '../../field/use-latest.ts';
import { useValue } from '../../field/use-value.ts';
import { warn } from '../../warn.ts';
import { addFiles, keyOf, type FileRefusal, type Limits } from './files.ts';

interface Options extends Limits {
  value: readonly File[] | null | undefined;
  defaultValue: readonly File[] | undefined;
  onValueChange: ((files: File[]) => void) | undefined;
  onRefuse: ((refusals: FileRefusal[]) => void) | undefined;
}

export interface Files {
  input: RefObject<HTMLInputElement | null>;
  files: readonly File[];
  /** What the last choice or drop could not add. */
  refusals: FileRefusal[];
  /** Whether the user has changed the files since the field mounted or was reset. */
  isEdited: boolean;
  /** For the input's `input` event, which comes first. */
  holdChosen: () => void;
  /** For the input's `change`: adds what the browser's dialog has put there. */
  takeChosen: () => void;
  drop: (transfer: DataTransfer) => void;
  remove: (file: File) => void;
}

const NONE: readonly File[] = [];

function checkedFiles(files: readonly File[] | null | undefined): readonly File[] | undefined {
  if (files === undefined) return undefined;
  if (!files) return NONE;
  const isFile = (file: File): boolean => Object.prototype.toString.call(file) === '[object File]';
  const given = Symbol.iterator in Object(files) ? [...files] : [files as unknown as File];
  if (process.env.NODE_ENV !== 'production' && !given.every(isFile))
    warn(
      'The value of a FileField holds something that is no File, which is left out. Pass a list of File objects.',
    );
  return given.filter(isFile);
}

const isSame = (a: readonly File[], b: readonly File[]): boolean =>
  a.map(keyOf).join() === b.map(keyOf).join();

/** The native input holds the files, so that any form submits them. */
function write(input: HTMLInputElement | null, files: readonly File[]): void {
  // Simulated DOMs for tests have no DataTransfer.
  if (!input || typeof DataTransfer === 'undefined' || isSame([...(input.files ?? [])], files)) return;
  const transfer = new DataTransfer();
  for (const file of files) transfer.items.add(file);
  input.files = transfer.files;
}

/** The files of a FileField, kept the same as those of its input. */
export function useFiles({ value, defaultValue, onValueChange, onRefuse, ...limits }: Options): Files {
  const input = useRef<HTMLInputElement>(null);
  const [files, setFiles] = useValue({
    value: checkedFiles(value),
    defaultValue: checkedFiles(defaultValue),
    empty: NONE,
    onChange: (next) => onValueChange?.([...next]),
    caller: 'FileField',
  });
  const [first] = useState(files);
  const [refusals, setRefusals] = useState<FileRefusal[]>();
  const isAnnouncing = useRef(false);
  // A render between the browser's two events must not put the old files back.
  const isHolding = useRef(false);

  function change(next: readonly File[], refused: FileRefusal[]): void {
    write(input.current, next);
    if (next !== files) setFiles(next);
    setRefusals(refused);
    if (refused.length > 0) onRefuse?.(refused);
  }

  function add(offered: File[], folders: File[] = []): void {
    const result = addFiles(files, offered, folders, limits);
    change(result.files, result.refusals);
  }

  /** Fires what the browser's dialog would, so that the form and any form library hear of the change. */
  function announce(): void {
    isAnnouncing.current = true;
    for (const type of ['input', 'change']) input.current?.dispatchEvent(new Event(type, { bubbles: true }));
    isAnnouncing.current = false;
  }

  function takeChosen(): void {
    isHolding.current = false;
    if (!isAnnouncing.current) add([...(input.current?.files ?? [])]);
  }

  const latest = useLatest(files);
  const isMounting = useRef(true);
  useLayoutEffect(() => {
    // The user may have chosen files before React started.
    if (isMounting.current && input.current?.files?.length) takeChosen();
    else if (!isHolding.current) write(input.current, files);
    isMounting.current = false;
  });

  useFormReset(input, () => {
    const initial = checkedFiles(defaultValue) ?? first;
    // After an action React resets only what the app does not control.
    const isKept = value !== undefined && isActionReset();
    if (!isKept && !isSame(initial, files)) setFiles(initial);
    setRefusals(undefined);
    // The browser empties the input after the event.
    setTimeout(() => write(input.current, latest.current));
  });

  return {
    input,
    files,
    refusals: refusals ?? [],
    isEdited: refusals !== undefined,
    holdChosen: () => void (isHolding.current = true),
    takeChosen,
    drop({ files: dropped, items }) {
      const offered = [...dropped];
      const entries = [...items].filter(({ kind }) => kind === 'file').map((item) => item.webkitGetAsEntry());
      add(
        offered,
        offered.filter((_, index) => entries[index]?.isDirectory),
      );
      announce();
    },
    remove(file) {
      change(
        files.filter((other) => other !== file),
        [],
      );
      announce();
    },
  };
}
