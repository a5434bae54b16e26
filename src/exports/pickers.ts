export * as Select from '../components/Select/Select.tsx';
export { Combobox } from '../components/Combobox/Combobox.tsx';
export type { ComboboxItem, ComboboxProps, ComboboxTexts } from '../components/Combobox/types.ts';
