import type { Root } from 'postcss';
import type { Problem } from '../problems.ts';

/** A parsed file. */
export interface Document {
  file: string;
  data: unknown;
  /** @internal A stylesheet has this in place of data. */
  sheet?: Root;
  /** For each object, the keys that it holds twice with different values, and their lines. */
  repeats: WeakMap<object, Map<string, number>>;
}

/** A token as its file gives it, before aliases and maths. */
export interface RawToken {
  keys: string[];
  path: string;
  document: Document;
  /** Known for stylesheets only. */
  line?: number;
  value: unknown;
  type?: string;
  groupType?: string;
  description?: string;
  /** Changes to a colour that stand beside its value, in the shape of Tokens Studio's modifiers. */
  modifiers?: unknown[];
  /** Values that replace `value` in a mode. */
  modes?: { axis: string; values: Map<string, unknown> };
  /** Figma's id, by which its aliases point. */
  id?: string;
  /** The Figma collection, which tells tokens of the same name apart. */
  collection?: string;
  /** The Figma collection that this token's alias points into. */
  aliasCollection?: string;
  /** The variable in another collection from which Figma's own export copied this value. */
  figmaTarget?: { path: string; collection: string };
  /** The mode that is part of this token's path, though aliases leave it out. */
  pathMode?: string;
  /** It is written as `$root`, so it stands beside the other members of its group. */
  isRoot?: boolean;
  /** It is from a stylesheet. CSS does maths only inside `calc()`; Sass and Less do it anywhere. */
  syntax?: 'css' | 'preprocessor';
  problem?: Problem;
}

export interface RawGroup {
  keys: string[];
  file: string;
  type?: string;
  extends?: unknown;
}

export interface Content {
  tokens: RawToken[];
  groups: RawGroup[];
  /** The paths of values that are neither a token nor known metadata. */
  unread?: string[];
}

/** A file, a set or a mode: tokens that are taken or left together. */
export interface Layer extends Content {
  name: string;
  file: string;
  /**
   * Why this layer comes after the ones before it. Overriding a token is intended when the order is
   * `stated`, worth a warning when it is `implied` by position, and a collision when there is `none`.
   */
  order: 'stated' | 'implied' | 'none';
  when?: { axis: string; option: string };
  /** The mode that Figma's own export names in the file. */
  figmaMode?: string;
  /** Whether Penpot had the set switched on, if the file says. */
  isActive?: boolean;
  /** Its tokens are not part of the result, but serve aliases that find no other target. */
  isReserve?: boolean;
  /** Why the layer could not be loaded, which matters only if it is chosen. */
  problem?: Problem;
}

/** One choice to make: a resolver modifier, a theme group or a collection's modes. */
export interface Axis {
  name: string;
  options: string[];
  default: string;
  /** The file gives the axis no name that users know, so `--mode` may call it anything. */
  loose: boolean;
}

/** A Tokens Studio theme. */
export interface StudioTheme {
  file: string;
  axis: string;
  name: string;
  sets: Map<string, 'source' | 'enabled'>;
}

/** What one or more files hold. */
export interface Source {
  layers: Layer[];
  axes: Axis[];
  themes: StudioTheme[];
}

/** What every step of one reading shares. */
export interface Reading {
  load: (file: string) => Document;
  warn: (problem: Problem) => void;
  /** Says something that the user should know, though nothing is wrong. */
  note: (text: string) => void;
  /** The sets asked for, if any. */
  sets: readonly string[];
}
