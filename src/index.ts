import './simulated-dom.ts';

// Theme, layout, type and buttons
export { Theme, type ThemeProps } from './theme/Theme.tsx';
export { ThemeContext, useThemeContext, type ThemeContextValue } from './theme/context.ts';
export type {
  AccentColor,
  Appearance,
  CustomAccent,
  CustomColors,
  GrayColor,
  PanelBackground,
  Radius,
  Scaling,
  ThemeSettings,
} from './theme/types.ts';
export type { PluralText, Texts, ThemeTexts } from './locale/types.ts';
export type { LayoutProps } from './props/layout-props.ts';
export type { MarginProps } from './props/margin.ts';
export type { Breakpoint, CustomBreakpoints, Responsive } from './props/responsive.ts';
export type { CustomVariants } from './props/variants.ts';
export { Box, type BoxProps } from './components/Box/Box.tsx';
export { Flex, type FlexProps } from './components/Flex/Flex.tsx';
export { Grid, type GridProps } from './components/Grid/Grid.tsx';
export { Container, type ContainerProps } from './components/Container/Container.tsx';
export { Section, type SectionProps } from './components/Section/Section.tsx';
export { Text, type TextProps } from './components/Text/Text.tsx';
export { Heading, type HeadingProps } from './components/Heading/Heading.tsx';
export { Link, type LinkProps } from './components/Link/Link.tsx';
export { Code, type CodeProps } from './components/Code/Code.tsx';
export { Kbd, type KbdProps } from './components/Kbd/Kbd.tsx';
export { Em, type EmProps } from './components/Em/Em.tsx';
export { Strong, type StrongProps } from './components/Strong/Strong.tsx';
export { Quote, type QuoteProps } from './components/Quote/Quote.tsx';
export { Blockquote, type BlockquoteProps } from './components/Blockquote/Blockquote.tsx';
export { Button, type ButtonProps } from './components/Button/Button.tsx';
export { IconButton, type IconButtonProps } from './components/IconButton/IconButton.tsx';
export { Spinner, type SpinnerProps } from './components/Spinner/Spinner.tsx';
export { Reset, type ResetProps } from './components/Reset/Reset.tsx';
export { VisuallyHidden, type VisuallyHiddenProps } from './components/VisuallyHidden/VisuallyHidden.tsx';
export { AccessibleIcon, type AccessibleIconProps } from './components/AccessibleIcon/AccessibleIcon.tsx';
export {
  ChevronDownIcon,
  ThickCheckIcon,
  ThickChevronRightIcon,
  ThickDividerHorizontalIcon,
  type IconProps,
} from './looks/icons/Icons.tsx';
export { Slot, Slottable } from 'radix-ui/slot';
export { SYSTEM_UI_FONT } from './theme/style/font.ts';
export { minifyStyles } from './theme/style/minify.ts';
export { Style, type StyleProps } from './theme/style/Style.tsx';
export { ThemePanel, type ThemePanelProps } from './components/ThemePanel/ThemePanel.tsx';
export type { ThemePanelLabels } from './components/ThemePanel/labels.ts';

// Display and navigation
export * as Accordion from './components/Accordion/Accordion.tsx';
export * as Callout from './components/Callout/Callout.tsx';
export * as Collapsible from './components/Collapsible/Collapsible.tsx';
export * as DataList from './components/DataList/DataList.tsx';
export * as Table from './components/Table/Table.tsx';
export { DataTable } from './components/DataTable/DataTable.tsx';
export { VirtualDataTable } from './components/DataTable/VirtualDataTable.tsx';
export type {
  DataTableColumn,
  DataTableProps,
  DataTableQuery,
  DataTableSort,
} from './components/DataTable/types.ts';
export { Pagination, type PaginationProps } from './components/Pagination/Pagination.tsx';
export * as TabNav from './components/TabNav/TabNav.tsx';
export * as Tabs from './components/Tabs/Tabs.tsx';
export { AspectRatio, type AspectRatioProps } from './components/AspectRatio/AspectRatio.tsx';
export { Avatar, type AvatarProps } from './components/Avatar/Avatar.tsx';
export { Badge, type BadgeProps } from './components/Badge/Badge.tsx';
export { Card, type CardProps } from './components/Card/Card.tsx';
export { Inset, type InsetProps } from './components/Inset/Inset.tsx';
export { Progress, type ProgressProps } from './components/Progress/Progress.tsx';
export { ScrollArea, type ScrollAreaProps } from './components/ScrollArea/ScrollArea.tsx';
export { Separator, type SeparatorProps } from './components/Separator/Separator.tsx';
export { Skeleton, type SkeletonProps } from './components/Skeleton/Skeleton.tsx';
export * as Breadcrumbs from './components/Breadcrumbs/Breadcrumbs.tsx';
export * as Sidebar from './components/Sidebar/Sidebar.tsx';
export * as Stepper from './components/Stepper/Stepper.tsx';
export { AvatarGroup, type AvatarGroupProps } from './components/AvatarGroup/AvatarGroup.tsx';
export { ButtonGroup, type ButtonGroupProps } from './components/ButtonGroup/ButtonGroup.tsx';
export { EmptyState, type EmptyStateProps } from './components/EmptyState/EmptyState.tsx';
export { Tag, type TagProps } from './components/Tag/Tag.tsx';

// Overlays and menus
export { Command } from './components/Command/Command.tsx';
export type { CommandItem, CommandProps } from './components/Command/types.ts';
export * as AlertDialog from './components/AlertDialog/AlertDialog.tsx';
export * as Dialog from './components/Dialog/Dialog.tsx';
export * as HoverCard from './components/HoverCard/HoverCard.tsx';
export * as Popover from './components/Popover/Popover.tsx';
export { Portal, type PortalProps } from './components/Portal/Portal.tsx';
export { Tooltip, type TooltipProps } from './components/Tooltip/Tooltip.tsx';
export { createAlertDialogScope } from 'radix-ui/alert-dialog';
export type { ToastId, ToastOptions } from './components/Toast/store.ts';
export { toast, type ToastMessages } from './components/Toast/toast.ts';
export { Toaster, type ToasterProps } from './components/Toast/Toaster.tsx';
export * as ContextMenu from './components/ContextMenu/ContextMenu.tsx';
export * as Dropdown from './components/DropdownMenu/DropdownMenu.tsx';
export * as DropdownMenu from './components/DropdownMenu/DropdownMenu.tsx';
export * as Menubar from './components/Menubar/Menubar.tsx';
export * as NavigationMenu from './components/NavigationMenu/NavigationMenu.tsx';
export { createContextMenuScope } from 'radix-ui/context-menu';
export { createDropdownMenuScope } from 'radix-ui/dropdown-menu';
export { createMenubarScope } from 'radix-ui/menubar';
export { createNavigationMenuScope } from 'radix-ui/navigation-menu';

// Forms and controls
export * as Fieldset from './components/Fieldset/Fieldset.tsx';
export * as Form from './components/Form/Form.tsx';
export { Label, type LabelProps } from './components/Label/Label.tsx';
export * as OneTimePasswordField from './components/OneTimePasswordField/OneTimePasswordField.tsx';
export * as PasswordToggleField from './components/PasswordToggleField/PasswordToggleField.tsx';
export { TextArea, type TextAreaProps } from './components/TextArea/TextArea.tsx';
export * as TextField from './components/TextField/TextField.tsx';
export { Toggle, type ToggleProps } from './components/Toggle/Toggle.tsx';
export * as ToggleGroup from './components/ToggleGroup/ToggleGroup.tsx';
export * as Toolbar from './components/Toolbar/Toolbar.tsx';
export * as CheckboxCards from './components/CheckboxCards/CheckboxCards.tsx';
export * as CheckboxGroup from './components/CheckboxGroup/CheckboxGroup.tsx';
export * as RadioCards from './components/RadioCards/RadioCards.tsx';
export * as RadioGroup from './components/RadioGroup/RadioGroup.tsx';
export * as SegmentedControl from './components/SegmentedControl/SegmentedControl.tsx';
export { Checkbox, type CheckboxProps } from './components/Checkbox/Checkbox.tsx';
export { Radio, type RadioProps } from './components/Radio/Radio.tsx';
export { Slider, type SliderProps } from './components/Slider/Slider.tsx';
export { Switch, type SwitchProps } from './components/Switch/Switch.tsx';
export * as Select from './components/Select/Select.tsx';
export { Combobox } from './components/Combobox/Combobox.tsx';
export type { ComboboxItem, ComboboxProps, ComboboxTexts } from './components/Combobox/types.ts';

// Numbers, dates, times and files
export { NumberField, type NumberFieldProps } from './components/NumberField/NumberField.tsx';
export { Calendar, type CalendarProps } from './components/Calendar/Calendar.tsx';
export { DatePicker, type DatePickerProps } from './components/DatePicker/DatePicker.tsx';
export { DateRangePicker, type DateRangePickerProps } from './components/DateRangePicker/DateRangePicker.tsx';
export type { DateRangePreset } from './components/DateRangePicker/Presets.tsx';
export type { DateRange } from './locale/formats/iso-date.ts';
export { TimeField, type TimeFieldProps } from './components/TimeField/TimeField.tsx';
export { FileField, type FileFieldProps } from './components/FileField/FileField.tsx';
export type { FileRefusal } from './components/FileField/files.ts';
