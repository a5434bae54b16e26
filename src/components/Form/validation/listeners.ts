import { afterHandlers } from '../../../field/after-handlers.ts';
import type { VALUE_SET } from '../../../field/value-set.ts';

type Events = HTMLElementEventMap & Record<typeof VALUE_SET, Event>;
type Listen = <Type extends keyof Events>(
  type: Type,
  listener: (event: Events[Type]) => void,
  target?: Node,
) => void;

/** Listeners for one form. They are at its root, since a control can belong to a form from outside it. */
export interface Listeners {
  root: Document | ShadowRoot;
  /** Hears an event before the app's handlers. */
  on: Listen;
  /** Hears an event after the app's handlers, even if one stops it. */
  after: (type: string, listener: (event: Event) => void) => void;
  /** Whether a node belongs to the form. */
  owns: (target: EventTarget | null) => target is Element;
  removeAll: () => void;
}

export function listenersFor(form: HTMLFormElement): Listeners {
  const root = form.getRootNode() as Document;
  const removers: (() => void)[] = [];
  return {
    root,
    on(type, listener, target = root) {
      target.addEventListener(type, listener as EventListener, true);
      removers.push(() => target.removeEventListener(type, listener as EventListener, true));
    },
    after: (type, listener) => void removers.push(afterHandlers(root, type, listener)),
    owns: (target): target is Element => formOf(target) === form,
    removeAll: () => removers.forEach((remove) => remove()),
  };
}

/** The form that a node belongs to, or else lies in. */
export function formOf(target: EventTarget | null): HTMLFormElement | null | undefined {
  const node = target as Partial<HTMLInputElement> | null;
  // A label has a form only through its control, and a form's `form` may be a control of that name.
  return node?.matches?.(':not(label,legend,form)') && node.form !== undefined
    ? node.form
    : node?.closest?.('form');
}
