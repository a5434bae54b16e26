export const OLD_PACKAGE = '@radix-ui/themes';
export const NEW_PACKAGE = 'dozen-ui';

/** The old package's name in any text, but not the start of a longer one. */
export const OLD_NAME = /@radix-ui\/themes(?![\w-])/g;

/** The components whose module exports `Root` and the other parts. */
const NAMESPACES =
  'AlertDialog Callout CheckboxCards CheckboxGroup ContextMenu DataList Dialog DropdownMenu HoverCard Popover RadioCards RadioGroup SegmentedControl Select TabNav Table Tabs TextField';

/** What `props` and `helpers` export that our main entry has too. */
export const SHARED_TYPES: ReadonlySet<string> = new Set([
  'Breakpoint',
  'LayoutProps',
  'MarginProps',
  'Responsive',
]);

export type OldModule =
  | { kind: 'main' }
  /** A stylesheet. `part` says which of tokens, components and utilities it has. */
  | { kind: 'sheet'; part: 'all' | 'tokens' | 'components' | 'utilities'; path: string }
  /** One component's module, which exports its parts if it is a namespace and otherwise the component. */
  | { kind: 'namespace' | 'component'; name: string }
  /** Prop definitions, helpers and the rest. */
  | { kind: 'other' };

const pascalCase = (name: string): string =>
  name.replace(/(?:^|-)(\w)/g, (_, letter: string) => letter.toUpperCase());

/** What a specifier names in Radix Themes, if it is in that package. */
export function oldModule(specifier: string): OldModule | undefined {
  const match = /^(~|(?:\S*\/)?node_modules\/)?@radix-ui\/themes(?:\/([^?\s]*))?(\?\S*)?$/.exec(specifier);
  if (!match) return undefined;
  const [, prefix = '', subpath = '', query = ''] = match;
  const isOnDisk = prefix.length > 1;

  const sheet =
    /^(?:(?:layout\/)?(tokens|components|utilities)(?:\/.*)?\.css|(?:styles|layout)(?:\.css)?)$/.exec(
      subpath,
    );
  if (sheet) {
    const path = `${prefix}${NEW_PACKAGE}/${isOnDisk ? 'dist/' : ''}styles.css${query}`;
    return { kind: 'sheet', part: (sheet[1] as 'tokens' | undefined) ?? 'all', path };
  }
  if (prefix) return { kind: 'other' };
  const inner = subpath.replace(/^(dist\/(esm|cjs)|src)(\/|$)/, '').replace(/(\.d)?\.[jt]sx?$/, '');
  if (/^(index|components(\/index)?|components\/icons)?$/.test(inner)) return { kind: 'main' };
  const name = pascalCase(/^components\/([a-z-]+)$/.exec(inner)?.[1] ?? '');
  if (!name) return { kind: 'other' };
  return { kind: NAMESPACES.split(' ').includes(name) ? 'namespace' : 'component', name };
}
