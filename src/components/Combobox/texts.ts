import { combobox as english } from '../../locale/english.ts';
import { useTexts } from '../../locale/use-texts.ts';
import type { ComboboxTexts } from './types.ts';

/** The locale's texts, under those of the `texts` prop. */
export function useComboboxTexts(own: Partial<ComboboxTexts> | undefined): ComboboxTexts {
  const t = useTexts('combobox', english);
  return {
    empty: t('empty'),
    loading: t('loading'),
    clear: t('clear'),
    toggle: t('toggle'),
    remove: (label) => t('remove', { label }),
    create: (text) => t('create', { text }),
    results: (count) => t('results', { count }),
    ...Object.fromEntries(Object.entries(own ?? {}).filter(([, text]) => text !== undefined)),
  };
}
