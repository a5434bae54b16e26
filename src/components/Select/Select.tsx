export { Content, type ContentProps } from './Content.tsx';
export {
  Group,
  Item,
  Label,
  Separator,
  type GroupProps,
  type ItemProps,
  type LabelProps,
  type SeparatorProps,
} from './items.tsx';
export { Root, type RootProps } from './Root.tsx';
export { Trigger, type TriggerProps } from './Trigger.tsx';
