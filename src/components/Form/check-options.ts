import { warnUnknown } from '../../warn.ts';
import type { FieldOptions } from './validation/types.ts';

/** Warns of a misspelt option, which acts as the default. */
export function checkOptions(options: FieldOptions): void {
  const allowed = { validationBehavior: ['native', 'aria'], validateOn: ['submit', 'blur', 'change'] };
  for (const name of ['validationBehavior', 'validateOn'] as const) {
    const value = options[name];
    if (value !== undefined && !allowed[name].includes(value)) warnUnknown(name, value, allowed[name]);
  }
}
