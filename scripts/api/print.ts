import type { Export, Prop } from './model.ts';
import type { StylingApi } from './styling.ts';

function printProp({ name, type, required, default: fallback }: Prop): string {
  const text = type.responsive ? `Responsive<${type.text}>` : type.text;
  return `  ${name}${required ? '' : '?'}: ${text}${fallback ? ` = ${fallback}` : ''}`;
}

function printExport(each: Export): string[] {
  if (each.kind !== 'component') return [`${each.kind} ${each.name}${each.text ? `: ${each.text}` : ''}`];
  const shared = (['Margin', 'Layout'] as const).flatMap((group) => {
    const names = each.props.filter((prop) => prop.group === group).map(({ name }) => name);
    return names.length > 0 ? [`  ${group} props: ${names.join(' ')}`] : [];
  });
  return [`component ${each.name}`, ...each.props.filter(({ group }) => !group).map(printProp), ...shared];
}

/** One line for each scale, so that a new step shows as a small change. */
function printVariables(variables: readonly string[]): string[] {
  const stems = new Map<string, string[]>();
  for (const name of variables.toSorted(new Intl.Collator('en', { numeric: true }).compare)) {
    const [, stem = name, rest = ''] = /^(--[a-z]+)-(.+)$/.exec(name) ?? [];
    stems.set(stem, [...(stems.get(stem) ?? []), rest]);
  }
  return [...stems].map(([stem, rests]) => (rests.join('') ? `${stem}-{${rests.join(', ')}}` : stem));
}

/** The public API as text that reads well in a diff. Descriptions are left out: rewording is not a change. */
export function printApi(
  entries: Record<string, readonly Export[]>,
  variables: readonly string[],
  styling: Record<string, StylingApi>,
): string {
  const props = Object.values(entries)
    .flat()
    .flatMap((each) => (each.kind === 'component' ? each.props : []));
  const sections = {
    ...Object.fromEntries(
      Object.entries(entries).map(([name, exports]) => [name, exports.flatMap(printExport)]),
    ),
    'Margin and layout props': [...new Set(props.filter(({ group }) => group).map(printProp))].sort(),
    'CSS variables': printVariables(variables),
    'Classes for props': ['.dz-size-SIZE', '.BREAKPOINT:dz-size-SIZE', '.dz-variant-VARIANT'],
    'Classes and variables of components': Object.values(styling).flatMap((each) => [
      ...each.classes.map((name) => `.${name}`),
      ...each.variables.map(([name]) => name),
    ]),
  };
  return Object.entries(sections)
    .map(([title, lines]) => `# ${title}\n\n${lines.join('\n')}\n`)
    .join('\n');
}
