export * as AlertDialog from '../components/AlertDialog/AlertDialog.tsx';
export * as Dialog from '../components/Dialog/Dialog.tsx';
export * as HoverCard from '../components/HoverCard/HoverCard.tsx';
export * as Popover from '../components/Popover/Popover.tsx';
export { Portal, type PortalProps } from '../components/Portal/Portal.tsx';
export { Tooltip, type TooltipProps } from '../components/Tooltip/Tooltip.tsx';
export { createAlertDialogScope } from 'radix-ui/alert-dialog';
