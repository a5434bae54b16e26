import { warn } from '../../../warn.ts';
import { WHOLE_FORM } from './names.ts';
import type { ValidationErrors } from './types.ts';

/** The messages in `validationErrors`, each with its field's name. */
export function listErrors(errors: ValidationErrors | null | undefined): [name: string, text: string][] {
  const isByName = !errors || typeof errors === 'object';
  const entries: [string, unknown][] = isByName ? Object.entries(errors ?? {}) : [[WHOLE_FORM, errors]];
  if (process.env.NODE_ENV !== 'production' && !isByName)
    warn('validationErrors is not an object, so it counts for the whole form. Pass { name: "Message" }.');

  return entries.flatMap(([name, texts]) =>
    [texts].flat().flatMap((text): [string, string][] => {
      if (!text) return [];
      if (typeof text === 'string') return [[name, text]];
      if (process.env.NODE_ENV !== 'production')
        warn(
          `"${name}" in validationErrors is not text, so it is left out. Pass a string or a list of them.`,
        );
      return [];
    }),
  );
}
