'use client';

import { useLayoutEffect, useRef, useState, type RefObject } from 'react';
import { activeBeside } from '../../field/focus.ts';
import { useLatest } from '../../field/use-latest.ts';
import { useValue } from '../../field/use-value.ts';
import type { Codec, Typing } from './types.ts';

/** Text as the user typed it. It is shown in place of the formatted value until it is finished and valid. */
interface Draft<Value> extends Typing {
  text: string;
  value: Value | null;
  /** The values that were reported and have not come back yet. One that comes late must not end the draft. */
  awaited: string[];
  /** The field's value when this draft was made or last rendered. */
  seen: string;
  /** It has not been rendered yet. */
  isNew: boolean;
  /** It was wrong when it was last finished, so it looks invalid until it is right. */
  wasRejected: boolean;
}

export interface Parsed<Value> {
  input: RefObject<HTMLInputElement | null>;
  text: string;
  /** What the text stands for. */
  value: Value | null;
  /** Why the text is not valid, or an empty string. */
  error: string;
  /** Whether to look invalid, which half-typed text does not. */
  showsError: boolean;
  /** Takes the input's new text. `entered` is what this edit put in. */
  type: (text: string, entered: string, isFinished: boolean) => void;
  finish: () => void;
  /** Sets the value and replaces the text. */
  set: (value: Value | null) => void;
  reset: () => void;
  /** Whether the last change of the value came from the user. */
  isEdit: () => boolean;
}

interface Options<Value> {
  value: Value | null | undefined;
  defaultValue: Value | undefined;
  onChange: ((value: Value | null) => void) | undefined;
  caller: string;
}

const keyOf = (value: unknown): string => JSON.stringify(value);

export const isActive = (element: Element): boolean => activeBeside(element) === element;

/** The value and the text of a field, which agree except while the user's own text stands. */
export function useParsed<Value>(codec: Codec<Value>, options: Options<Value>): Parsed<Value> {
  const input = useRef<HTMLInputElement>(null);
  const [current, setCurrent, resetCurrent, isEdit] = useValue<Value | null>({ ...options, empty: null });
  const [draft, setDraft] = useState<Draft<Value>>();

  const key = keyOf(current);
  if (draft && (draft.isNew || draft.seen !== key)) {
    const index = draft.seen === key ? -1 : draft.awaited.indexOf(key);
    // A change that comes with a keystroke is the app's answer to it. Any other value takes over.
    const isAnswer = draft.isNew || index >= 0;
    setDraft(
      isAnswer ? { ...draft, seen: key, isNew: false, awaited: draft.awaited.slice(index + 1) } : undefined,
    );
  }

  const value = draft ? draft.value : current;

  function errorOf({ text, value }: Pick<Draft<Value>, 'text' | 'value'>): string {
    if (value !== null) return codec.problem(value, true) ?? '';
    return text.trim() ? codec.unreadable() : '';
  }

  function take(text: string, typing: Typing, known?: Value | null): void {
    const read = known ?? (text.trim() ? codec.read(text, typing) : null) ?? null;
    const isChange = keyOf(read) !== keyOf(value);
    const awaited = [...(draft?.awaited ?? []), ...(isChange ? [keyOf(read)] : [])];
    const isWrong = errorOf({ text, value: read }) !== '';
    const wasRejected = isWrong && (typing.isFinished || Boolean(draft?.wasRejected));
    const next = { ...typing, text, value: read, awaited, seen: key, isNew: true, wasRejected };
    setDraft(typing.isFinished && !isWrong ? undefined : next);
    if (isChange) setCurrent(read);
  }

  const text = draft?.text ?? (current === null ? '' : codec.format(current));
  const error = draft
    ? errorOf(draft)
    : ((current === null ? undefined : codec.problem(current, false)) ?? '');

  const parsed: Parsed<Value> = {
    input,
    text,
    value,
    error,
    isEdit,
    showsError: error !== '' && (draft?.wasRejected ?? true),
    type: (next, entered, isFinished) =>
      take(next, { isFinished, entered: (draft?.entered ?? '') + entered }),
    finish() {
      // Text that has been read is not read again, because the locale may have changed since.
      if (draft) take(draft.text, { isFinished: true, entered: draft.entered }, draft.value);
    },
    set(next) {
      setDraft(undefined);
      if (keyOf(next) !== key) setCurrent(next);
    },
    reset() {
      setDraft(undefined);
      resetCurrent();
    },
  };

  // The user or the browser's autofill may have written to the server's HTML before React started.
  const latest = useLatest(parsed);
  useLayoutEffect(() => {
    const element = input.current;
    if (element && element.value !== element.defaultValue)
      latest.current.type(element.value, element.value, !isActive(element));
  }, [latest]);

  useLayoutEffect(() => {
    const element = input.current;
    if (!error) return undefined;
    element?.setCustomValidity(error);
    return () => element?.setCustomValidity('');
  }, [error]);

  return parsed;
}
