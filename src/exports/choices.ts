export { Toggle, type ToggleProps } from '../components/Toggle/Toggle.tsx';
export * as ToggleGroup from '../components/ToggleGroup/ToggleGroup.tsx';
export * as Toolbar from '../components/Toolbar/Toolbar.tsx';
