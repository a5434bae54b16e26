import { elementsOf } from '../../../field/form-elements.ts';
import { pathOf } from './names.ts';

export type Control = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

/** A form's entries as an object, nested as their names are. */
export type FormValues = Record<string, unknown>;

/** The elements that can hold a value, in page order. Form-associated custom elements count. */
export function controlsOf(form: HTMLFormElement): Control[] {
  return elementsOf(form).filter(
    (element) => !element.matches('button,fieldset,object,output,[type=submit],[type=reset],[type=button]'),
  ) as Control[];
}

/** Text that changes when the entries do. */
export function fingerprint(entries: Iterable<unknown>): string {
  // An empty file input gives a new File, dated now, at each reading.
  return JSON.stringify([...entries], (_, value: unknown) =>
    value instanceof File ? value.name && [value.name, value.size, value.lastModified] : value,
  );
}

/** A longer number is a record's id, as in `qty[10482913]`, and a list that long would stall a schema. */
const INDEX = /^\d{1,4}$/;

function assign(values: FormValues, name: string, value: unknown): void {
  const path = pathOf(name);
  if (path.includes('__proto__')) return;
  let parent = values;
  for (const [depth, step] of path.entries()) {
    const next = path[depth + 1];
    if (next === undefined) {
      if (value !== undefined) parent[step] = value;
      return;
    }
    const existing = Object.hasOwn(parent, step) ? parent[step] : undefined;
    if (typeof existing !== 'object') parent[step] = INDEX.test(next) ? [] : {};
    else if (Array.isArray(existing) && !INDEX.test(next))
      parent[step] = Object.fromEntries(Object.entries(existing));
    parent = parent[step] as FormValues;
  }
}

/**
 * The object that a schema checks. Its shape follows the controls and not the answers: a set of
 * checkboxes is a list whether none, one or many are checked.
 */
export function valuesOf(controls: Control[], data: FormData): FormValues {
  const isList = new Map<string, boolean>();
  const checkboxes = new Set<string>();
  for (const control of controls) {
    const name = control.dataset.list ?? control.name;
    if (!name || control.matches(':disabled')) continue;
    const many = control.matches('[data-list],select[multiple],[type=file][multiple]');
    isList.set(name, isList.get(name) || many || (control.type === 'checkbox' && checkboxes.has(name)));
    if (control.type === 'checkbox') checkboxes.add(name);
  }

  const values: FormValues = {};
  for (const name of new Set([...isList.keys(), ...data.keys()])) {
    // React's own inputs for a server action.
    if (name.startsWith('$ACTION_')) continue;
    const all = data.getAll(name).filter((value) => typeof value === 'string' || value.name !== '');
    assign(values, name, isList.get(name) || name.endsWith('[]') || all.length > 1 ? all : all[0]);
  }
  return values;
}
