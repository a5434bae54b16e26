export * as Form from '../components/Form/Form.tsx';
export { Label, type LabelProps } from '../components/Label/Label.tsx';
export * as OneTimePasswordField from '../components/OneTimePasswordField/OneTimePasswordField.tsx';
export * as PasswordToggleField from '../components/PasswordToggleField/PasswordToggleField.tsx';
export { TextArea, type TextAreaProps } from '../components/TextArea/TextArea.tsx';
export * as TextField from '../components/TextField/TextField.tsx';
