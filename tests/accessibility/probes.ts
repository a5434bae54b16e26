import { SHAPE_CONTRAST, TEXT_CONTRAST } from '../../src/color/pairs.ts';
import { edge, fill, ink, line, type Layer } from './paint.ts';
import type { Specimen, State } from './specimen.ts';

export const MINIMUM = {
  text: TEXT_CONTRAST,
  border: SHAPE_CONTRAST,
  indicator: SHAPE_CONTRAST,
  'focus ring': SHAPE_CONTRAST,
} as const;

export type Kind = keyof typeof MINIMUM;

/** One thing that must stand out. */
export interface Probe {
  label: string;
  kind: Kind;
  /** From the backdrop up to what is next to it. */
  behind: Layer[];
  /** The ways in which it shows, of which one is enough: a shape has its fill and its edge. */
  looks: Layer[][];
  /** A thumb also shows where its outer edge stands out from its own face. */
  thumb?: { face: Layer; edge: Layer };
}

interface Part {
  element: Element;
  pseudo?: string;
}

const styleOf = ({ element, pseudo }: Part): CSSStyleDeclaration => getComputedStyle(element, pseudo);

const hasText = (element: Element): boolean =>
  [...element.childNodes].some((node) => node instanceof Text && node.data.trim() !== '');

/** Leaves out the native inputs and live regions that only forms and screen readers see. */
const isSeen = (element: Element): boolean =>
  element.checkVisibility({ opacityProperty: true }) && element.getBoundingClientRect().height > 1;

function hasOutline(part: Part): boolean {
  const { outlineStyle, outlineWidth, content } = styleOf(part);
  return outlineStyle !== 'none' && parseFloat(outlineWidth) >= 2 && !(part.pseudo && content === 'none');
}

/** Finds all the text and icons of a mounted specimen, its focus ring, and the shapes that it names. */
export function findProbes(root: Element, specimen: Specimen, state: State): Probe[] {
  const title = `${specimen.name}, ${state}`;

  function find(selector: string): Part {
    const [own, name] = selector.split('::');
    const element = root.querySelector(own || ':scope > *');
    if (!element) throw new Error(`${title} has no ${selector}.`);
    return { element, pseudo: name && `::${name}` };
  }

  const underlays = [specimen.underlay ?? []].flat().map(find);
  const fills = new Map<Element, Layer>();

  /** Everything that is painted under a part, or under an element's content if `inside`. */
  function stack({ element, pseudo }: Part, inside: boolean): Layer[] {
    if (element === root) return [];
    const style = getComputedStyle(element);
    if (style.opacity !== '1' || style.filter !== 'none')
      throw new Error(`${title} has an opacity or a filter, which cannot be measured.`);
    const layers = stack({ element: element.parentElement ?? root }, true);
    if (!inside && !pseudo) return layers;

    fills.set(element, fills.get(element) ?? fill(style));
    layers.push(fills.get(element)!);
    for (const under of underlays)
      if (under.element === element && under.pseudo !== pseudo) layers.push(fill(styleOf(under)));
    return layers;
  }

  const probe = (kind: Kind, what: string, behind: Layer[], ...looks: Layer[][]): Probe => ({
    label: `${title}: ${what}`,
    kind,
    behind,
    looks,
  });

  function shape(kind: Kind, what: string, part: Part): Probe {
    const style = styleOf(part);
    const body = fill(style);
    return probe(
      kind,
      what,
      stack(part, false),
      [body],
      [body, edge(style)],
      [body, line(style), edge(style)],
    );
  }

  function thumb(part: Part): Probe {
    const style = styleOf(part);
    const face = fill(style);
    return { ...probe('indicator', 'thumb', stack(part, false), [face]), thumb: { face, edge: edge(style) } };
  }

  function content(element: Element): Probe[] {
    const inked = (kind: Kind, what: string, pseudo?: string): Probe[] => [
      probe(kind, what, stack({ element }, true), [ink(styleOf({ element, pseudo }))]),
    ];
    if (element.matches(':placeholder-shown')) return inked('text', 'placeholder', '::placeholder');
    if (element.matches('input:not([type=radio]), textarea')) return inked('text', 'value');
    if (element.matches('svg:has(path)')) return inked('indicator', 'icon');
    return hasText(element) ? inked('text', `"${element.textContent}"`) : [];
  }

  function focusRings(elements: Element[]): Probe[] {
    if (specimen.isRow) return [shape('focus ring', 'focus ring', find(specimen.control ?? ''))];
    const rings = elements
      .flatMap((element) => [undefined, '::before', '::after'].map((pseudo) => ({ element, pseudo })))
      .filter(hasOutline);
    if (rings.length === 0) throw new Error(`${title} has no focus ring.`);
    return rings.map((part) => {
      const style = styleOf(part);
      const isInside = parseFloat(style.outlineOffset) <= -parseFloat(style.outlineWidth);
      return probe('focus ring', 'focus ring', stack(part, isInside), [ink(style, 'outlineColor')]);
    });
  }

  const elements = [...root.querySelectorAll('*')].filter(isSeen);
  const probes =
    state === 'focused'
      ? focusRings(elements)
      : [
          ...elements.flatMap(content),
          ...(specimen.thumb ? [thumb(find(specimen.thumb))] : []),
          ...(['border', 'indicator'] as const).flatMap((kind) =>
            [specimen[kind] ?? []].flat().map((part) => shape(kind, `${kind} ${part}`.trim(), find(part))),
          ),
        ];
  if (probes.length === 0) throw new Error(`${title} has nothing to measure.`);
  return probes;
}
