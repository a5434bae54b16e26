import { converter, parse, type Color } from 'culori';
import { luminance, paint, ratio } from '../../src/color/math.ts';

/** The colour space in which a screen blends. */
export type Gamut = 'rgb' | 'p3';

/** Reads some of the colours that an element paints, bottom first, as they are at this moment. */
export type Layer = () => string[];

const CLEAR = 'rgba(0, 0, 0, 0)';
const COLOR = /(?:rgba?|color|oklab|oklch)\([^)]*\)/g;
/** A shadow without blur, which draws a line. */
const SHARP_SHADOW = new RegExp(`(${COLOR.source}) (?!0px 0px 0px 0px)\\S+ \\S+ 0px `);

/** The one-colour gradients in a background, bottom first: those that cover the box, or those sized as lines. */
function gradients({ backgroundImage, backgroundSize }: CSSStyleDeclaration, cover: boolean): string[] {
  const sizes = backgroundSize.split(', ');
  const images = backgroundImage.split(/, (?=linear-gradient|none)/);
  const colors = images.flatMap((image, index) => {
    if (image === 'none' || sizes[index % sizes.length]?.startsWith('auto') !== cover) return [];
    const stops = new Set(image.match(COLOR));
    if (stops.size !== 1) throw new Error(`Only a flat background can be measured, and not ${image}.`);
    return [...stops];
  });
  return colors.reverse();
}

/** The background colour, then the gradient that components use as a second fill. */
export function fill(style: CSSStyleDeclaration): Layer {
  return () => [style.backgroundColor, ...gradients(style, true)];
}

/** A line that is drawn as a background, such as the one under a text field. */
export function line(style: CSSStyleDeclaration): Layer {
  return () => gradients(style, false);
}

/** A border, or else the topmost shadow that draws a line. */
export function edge(style: CSSStyleDeclaration): Layer {
  const hasBorder = parseFloat(style.borderBottomWidth) > 0;
  return () => [hasBorder ? style.borderBottomColor : (SHARP_SHADOW.exec(style.boxShadow)?.[1] ?? CLEAR)];
}

export function ink(style: CSSStyleDeclaration, property: 'color' | 'outlineColor' = 'color'): Layer {
  return () => [style[property]];
}

/** Blends layers as the screen does. It remembers what it has read, so it serves one theme only. */
export class Painter {
  static readonly #colors = { rgb: new Map<string, Color>(), p3: new Map<string, Color>() };
  readonly #gamut: Gamut;
  readonly #layers = new Map<Layer, Color[]>();

  constructor(gamut: Gamut) {
    this.#gamut = gamut;
  }

  /** What these layers look like over an opaque colour. */
  blend(backdrop: Color, layers: readonly Layer[]): Color {
    let result = backdrop;
    for (const layer of layers) for (const color of this.read(layer)) result = paint(color, result);
    return result;
  }

  /** The WCAG 2 ratio between a background and these layers painted over it. */
  contrast(background: Color, layers: readonly Layer[]): number {
    return ratio(luminance(background), luminance(this.blend(background, layers)));
  }

  read(layer: Layer): Color[] {
    let colors = this.#layers.get(layer);
    if (!colors) {
      colors = layer().flatMap((text) => (text === CLEAR ? [] : [this.#parse(text)]));
      this.#layers.set(layer, colors);
    }
    return colors;
  }

  #parse(text: string): Color {
    const known = Painter.#colors[this.#gamut];
    const color = known.get(text) ?? converter(this.#gamut)(parse(text));
    if (!color) throw new Error(`The browser computed "${text}", which is not a colour.`);
    known.set(text, color);
    return color;
  }
}
