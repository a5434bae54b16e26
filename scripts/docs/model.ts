import type { ComponentApi } from '../api/model.ts';
import type { StylingApi } from '../api/styling.ts';

export interface Example {
  /** The name of its story and of its file. */
  name: string;
  title: string;
  description: string;
  /** From the project's root. */
  file: string;
  code: string;
}

/** What a stories file says about its component. */
export interface Stories {
  name: string;
  /** Its section of the site, such as Forms. */
  group: string;
  folder: string;
  description: string;
  keys: [keys: string, effect: string][];
  examples: Example[];
}

export interface Part extends ComponentApi {
  name: string;
}

/** Everything that the reference says about a component, on the site and in Markdown. */
export interface ComponentPage extends Stories, StylingApi {
  parts: Part[];
  /** Other names under which the whole component is exported. */
  aliases: string[];
  guides: Pick<Guide, 'name' | 'title'>[];
}

export interface Guide {
  /** Its file's name in `docs/`, without `.md`. */
  name: string;
  title: string;
  summary: string;
  text: string;
}

export interface Reference {
  components: ComponentPage[];
  guides: Guide[];
  /** The install command and the first app, from the README. */
  start: { install: string; app: string };
}

/** The sections of the reference, in order. */
export const GROUPS = ['Theme', 'Layout', 'Typography', 'Components', 'Forms', 'Overlays', 'Utilities'];

export function byGroup<Page extends { group: string }>(pages: readonly Page[]): [string, Page[]][] {
  return GROUPS.map((group) => [group, pages.filter((page) => page.group === group)]);
}

export const firstSentence = (text: string): string => text.split(/(?<=\.)\s(?=[A-Z`])/)[0] ?? '';

/** A heading's anchor, as GitHub makes it. */
export const anchorOf = (heading: string): string =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, '')
    .replaceAll(' ', '-');
