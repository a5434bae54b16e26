import type { Manifest, PartStyles } from '../css/manifest.ts';
import { unknown } from './settings.ts';

/** Elements on which some of a component's styling props land. */
export interface Target {
  /** Their public class. */
  className: string;
  /** The classes of the parts that it is built on. */
  bases: string[];
  styles: PartStyles[];
}

const MENUS = ['DropdownMenu', 'ContextMenu', 'Menubar'];

/** Parts that hand their props to another, whose class they have too. */
const BUILT_ON: Record<string, string> = {
  Blockquote: 'Text',
  Breadcrumbs: 'Text',
  Label: 'Text',
  Link: 'Text',
  'Callout.Text': 'Text',
  'Form.Description': 'Text',
  'Form.Label': 'Label',
  'Form.Message': 'Text',
  'Fieldset.Legend': 'Text',
  'Fieldset.Description': 'Form.Description',
  'Fieldset.Message': 'Form.Message',
  'CheckboxGroup.Control': 'Checkbox',
  'RadioGroup.Control': 'Radio',
  'Form.Submit': 'Button',
  'FileField.Button': 'Button',
  'Sidebar.Trigger': 'IconButton',
  'ButtonGroup.Button': 'Button',
  'ButtonGroup.IconButton': 'IconButton',
  'Form.Control': 'TextField',
  'DataTable.Table': 'Table',
  'Pagination.Item': 'Button',
  ...Object.fromEntries(
    ['Dialog', 'AlertDialog', 'Popover'].flatMap((name) => [
      [`${name}.Title`, 'Heading'],
      [`${name}.Description`, 'Text'],
    ]),
  ),
  ...Object.fromEntries(
    MENUS.flatMap((name) => [
      [`${name}.Content`, 'Menu.Content'],
      [`${name}.Item`, 'Menu.Item'],
      ...['CheckboxItem', 'RadioItem', 'SubTrigger'].map((part) => [`${name}.${part}`, `${name}.Item`]),
    ]),
  ),
};

const LOOK = ['size', 'variant'];
const COLORED_LOOK = [...LOOK, 'color', 'highContrast'];

/** Props that a part passes down to other parts. */
const PASSED_DOWN: Record<string, [props: string[], ...parts: string[]]> = {
  ButtonGroup: [LOOK, 'ButtonGroup.Button', 'ButtonGroup.IconButton'],
  CheckboxCards: [['variant'], 'CheckboxCards.Item'],
  CheckboxGroup: [COLORED_LOOK, 'CheckboxGroup.Control'],
  Combobox: [['size', 'color', 'radius'], 'Combobox.Content'],
  DataTable: [LOOK, 'DataTable.Table'],
  FileField: [LOOK, 'FileField.Zone', 'FileField.Button'],
  Menubar: [['size', 'color', 'highContrast'], 'Menubar.Content'],
  OneTimePasswordField: [LOOK, 'OneTimePasswordField.Input'],
  Pagination: [COLORED_LOOK, 'Pagination.Item'],
  RadioCards: [['variant'], 'RadioCards.Item'],
  RadioGroup: [COLORED_LOOK, 'RadioGroup.Control'],
  ScrollArea: [['radius'], 'ScrollArea.Scrollbar'],
  Select: [['size'], 'Select.Trigger', 'Select.Content'],
  Container: [['width', 'minWidth', 'maxWidth', 'height', 'minHeight', 'maxHeight'], 'Container.Inner'],
  ToggleGroup: [LOOK, 'ToggleGroup.Item'],
  'Toolbar.ToggleGroup': [LOOK, 'Toolbar.ToggleItem'],
  Toolbar: [LOOK, 'Toolbar.Button', 'Toolbar.Link', 'Toolbar.ToggleItem'],
};

/** Recipes style these props, but the component acts on them too, which a stylesheet cannot make it do. */
const NOT_ONLY_STYLE = ['Dialog.Content side', 'Toaster position'];

export const classOf = (name: string): string => `dz-${name.replace('.', '-')}`;

/** `Tabs.Root` is written `Tabs` too, `Dropdown` is another name for `DropdownMenu`, and the two data tables are styled as one. */
export function shortName(name: string): string {
  return name
    .replace(/\.Root$/, '')
    .replace(/^Dropdown\b/, 'DropdownMenu')
    .replace(/^Virtual(?=DataTable$)/, '');
}

function targetOf({ parts }: Manifest, name: string): Target {
  const className = classOf(name);
  const bases: string[] = [];
  for (let base = BUILT_ON[name]; base; base = BUILT_ON[base]) bases.push(classOf(base));
  const styles = parts.filter(({ classes }) => [className, ...bases].some((each) => classes.includes(each)));
  return { className, bases, styles };
}

const propsOf = ({ styles }: Target): string[] =>
  styles.flatMap(({ groups, utilities, scopes }) => [
    ...Object.keys(groups),
    ...Object.keys(utilities),
    ...scopes,
  ]);

/** Where each styling prop of a component lands. */
export function targetsOf(manifest: Manifest, name: string): Map<string, Target[]> {
  const own = targetOf(manifest, name);
  const [passed = [], ...others] = PASSED_DOWN[name] ?? [];
  const found = (manifest.components[name] ?? []).map((prop): [string, Target[]] => {
    const inner = passed.includes(prop) ? others.map((other) => targetOf(manifest, other)) : [];
    return [prop, [own, ...inner].filter((target) => propsOf(target).includes(prop))];
  });
  return new Map(
    found.filter(([prop, targets]) => targets.length > 0 && !NOT_ONLY_STYLE.includes(`${name} ${prop}`)),
  );
}

/** Throws unless `name` is a component with styling props, or with `prop` if that is given. */
export function checkComponent(manifest: Manifest, setting: string, name: string, prop?: string): void {
  const fits = (each: string): boolean => {
    const props = Object.hasOwn(manifest.components, each) ? targetsOf(manifest, each) : new Map();
    return prop ? props.has(prop) : props.size > 0;
  };
  if (fits(shortName(name))) return;
  const kind = `component${name === 'Theme' ? ' here, as a Theme takes its settings as props' : ''}`;
  throw unknown(setting, kind, name, Object.keys(manifest.components).filter(fits));
}
