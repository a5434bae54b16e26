import { isValidElement, type ReactNode } from 'react';
import { warn } from '../../warn.ts';
import {
  dismiss,
  getEntries,
  listeners,
  put,
  type ToastId,
  type ToastOptions,
  type ToastStatus,
} from './store.ts';

type Show = (title: ReactNode, options?: ToastOptions) => ToastId;

export interface ToastMessages<Value> {
  /** Shown beside a spinner until the promise settles. */
  loading: ReactNode;
  /** Shown when it resolves. Without it the toast just closes. */
  success?: ReactNode | ((value: Value) => ReactNode);
  /** Shown when it rejects. Without it the error's own message is. */
  error?: ReactNode | ((error: unknown) => ReactNode);
}

export interface Toast extends Show, Record<ToastStatus, Show> {
  /** Follows a promise in one toast, and returns the promise. */
  promise: <Value>(
    work: PromiseLike<Value>,
    messages: ToastMessages<Value>,
    options?: ToastOptions,
  ) => Promise<Value>;
  /** Closes the toast with this id, or all of them. */
  dismiss: (id?: ToastId) => void;
}

let count = 0;

/** React throws on a plain object, which would take the whole app down from a `catch` block. */
function renderable(content: unknown): ReactNode {
  if (content instanceof Error) return content.message;
  if (Array.isArray(content) && content.every((item) => renderable(item) === item))
    return content as ReactNode;
  if (typeof content !== 'object' || content === null || isValidElement(content)) return content as ReactNode;
  if (process.env.NODE_ENV !== 'production')
    warn('toast() cannot show an object, so only its message is used. Pass text or an element.');
  return 'message' in content && typeof content.message === 'string' ? content.message : undefined;
}

function checkedAction(action: ToastOptions['action']): ToastOptions['action'] {
  if (!action) return undefined;
  if (typeof action.onClick === 'function') return { ...action, label: renderable(action.label) };
  if (process.env.NODE_ENV !== 'production')
    warn('The action of a toast has no onClick, so it is left out. Pass { label, onClick }.');
  return undefined;
}

/**
 * A unit test may raise a toast and render no Toaster, or end before its promise settles. Such a toast
 * must not wait for the next test, so this tells when all that is now on the page has been cleaned up.
 */
function watchTest(): (() => boolean) | undefined {
  if (process.env.NODE_ENV !== 'test' || typeof document === 'undefined') return undefined;
  const isInUse = (root: Element): boolean => root.isConnected && root.childElementCount > 0;
  const roots = [...document.body.children].filter(isInUse);
  return () => roots.length > 0 && !roots.some(isInUse);
}

/** Runs after a wait, because the Toaster may be about to mount. */
function checkForToaster(id: ToastId): void {
  if (listeners.size === 0 && getEntries().some((entry) => entry.id === id && !entry.isStale?.()))
    warn('toast() found no Toaster, so the message waits for one. Render <Toaster /> inside your Theme.');
}

function show(status: ToastStatus | undefined, title: unknown, options?: ToastOptions): ToastId {
  const version = ++count;
  const id = options?.id ?? `toast-${version}`;
  // On a server the queue would be shared by every visitor.
  const isBrowser = typeof document !== 'undefined';
  if (isBrowser)
    put({
      ...options,
      id,
      version,
      status,
      title: renderable(title),
      description: renderable(options?.description),
      icon: renderable(options?.icon),
      action: checkedAction(options?.action),
      open: true,
      isStale: watchTest(),
    });

  if (process.env.NODE_ENV !== 'production') {
    if (isBrowser) setTimeout(() => checkForToaster(id), 500);
    else warn('toast() does nothing on the server. Call it from a client component.');
  }
  return id;
}

function errorTitle(error: ToastMessages<unknown>['error'], reason: unknown): unknown {
  try {
    return typeof error === 'function' ? error(reason) : (error ?? reason);
  } catch (fault) {
    // The toast would otherwise stay at its spinner.
    if (process.env.NODE_ENV !== 'production')
      warn(`The error function of toast.promise() threw, so the error itself is shown: ${String(fault)}`);
    return reason;
  }
}

function promise<Value>(
  work: PromiseLike<Value>,
  { loading, success, error }: ToastMessages<Value>,
  options?: ToastOptions,
): Promise<Value> {
  // An action such as Undo belongs to the result.
  const id = show('loading', loading, { ...options, action: undefined, duration: Infinity });
  const isStale = watchTest();
  const result = Promise.resolve(work);
  void result
    .then((value) => {
      const title = typeof success === 'function' ? success(value) : success;
      if (title == null || isStale?.()) dismiss(id);
      else show('success', title, { ...options, id });
    })
    .catch((reason: unknown) => {
      if (isStale?.()) dismiss(id);
      else show('error', errorTitle(error, reason), { ...options, action: undefined, id });
    });
  return result;
}

const showing =
  (status?: ToastStatus): Show =>
  (title, options) =>
    show(status, title, options);

/** Shows a brief message in the Toaster, and returns its id. */
export const toast: Toast = /* @__PURE__ */ Object.assign(/* @__PURE__ */ showing(), {
  success: /* @__PURE__ */ showing('success'),
  error: /* @__PURE__ */ showing('error'),
  warning: /* @__PURE__ */ showing('warning'),
  info: /* @__PURE__ */ showing('info'),
  loading: /* @__PURE__ */ showing('loading'),
  promise,
  dismiss,
});
