import { createElement, Fragment, isValidElement, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { radix, type Library } from './libraries.ts';

export type Props = Record<string, unknown>;

/** Props to add to a scene, by the name of the part that takes them. */
export type Changes = Record<string, Props>;

const names = new Map<unknown, string>([...radix].map(([name, component]) => [component, name]));

/** The names of the components in a scene. */
export function partsOf(node: ReactNode): string[] {
  if (Array.isArray(node)) return [...new Set(node.flatMap(partsOf))];
  if (!isValidElement<{ children?: ReactNode }>(node)) return [];
  const name = names.get(node.type);
  return [...new Set([...(name ? [name] : []), ...partsOf(node.props.children)])];
}

/** Whether every Content part of a scene has reached the page. */
export function isOpen(scene: ReactNode): boolean {
  return partsOf(scene)
    .filter((name) => name.endsWith('Content'))
    .every((name) => document.getElementsByClassName(`part:${name}`).length > 0);
}

/** Rebuilds Radix Themes JSX from a library's components, each with a class that names it. */
export function translate(node: ReactNode, library: Library, changes: Changes = {}): ReactNode {
  if (!isValidElement<Props>(node)) return node;
  const { children = [], ...props } = node.props;
  const inner = [children as ReactNode].flat().map((child: ReactNode) => translate(child, library, changes));
  const name = names.get(node.type);
  if (!name) return createElement(node.type, props, ...inner);
  const own = { ...props, ...changes[name], className: `part part:${name}` };
  return createElement(library.get(name) ?? Fragment, own, ...inner);
}

// The default stacks can resolve to different system fonts.
const FONTS =
  '.radix-themes { --default-font-family: sans-serif !important; --code-font-family: monospace !important }';
const PAGE = `
  *, ::before, ::after { animation: none !important; transition: none !important }
  html { scrollbar-width: none }
  body { margin: 0 }
`;

export interface Stage {
  /** Renders under the library's Theme, at once. */
  show: (node: ReactNode) => void;
  close: () => void;
}

export function openStage(library: Library, { ownFonts = false } = {}): Stage {
  Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: false });
  const container = document.body.appendChild(document.createElement('div'));
  const root = createRoot(container);
  const Theme = library.get('Theme') ?? Fragment;
  const style = document.head.appendChild(document.createElement('style'));
  style.textContent = ownFonts ? PAGE : PAGE + FONTS;
  return {
    show: (node) => flushSync(() => root.render(<Theme>{node}</Theme>)),
    close() {
      root.unmount();
      container.remove();
      style.remove();
    },
  };
}
