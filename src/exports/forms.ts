export * as Form from '../components/Form/Form.tsx';
export { Label, type LabelProps } from '../components/Label/Label.tsx';
export { TextArea, type TextAreaProps } from '../components/TextArea/TextArea.tsx';
export * as TextField from '../components/TextField/TextField.tsx';
