export { HiddenInput, type HiddenInputProps } from '../../field/HiddenInput.tsx';
export {
  useField,
  type FieldControlProps,
  type FormField,
  type UseFieldOptions,
} from '../../field/use-field.ts';
export { Description, Label, type DescriptionProps, type LabelProps } from './captions.tsx';
export { Control, type ControlProps } from './Control.tsx';
export { Field, type FieldProps } from './Field.tsx';
export { Message, ValidityState, type MessageProps, type ValidityStateProps } from './Message.tsx';
export { Root, type RootProps } from './Root.tsx';
export { Submit, type SubmitProps } from './Submit.tsx';
export type { Messages } from './validation/texts.ts';
export type { Rule, ValidationErrors } from './validation/types.ts';
export { checkValidity, useValid } from './validity.ts';
