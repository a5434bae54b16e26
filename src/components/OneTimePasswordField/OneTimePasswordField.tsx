export { HiddenInput, Input, type HiddenInputProps, type InputProps } from './Input.tsx';
export { Root, type RootProps } from './Root.tsx';
