export interface Edit {
  start: number;
  end: number;
  text: string;
}

/** Something that is left to the app's author: its cause and its remedy. */
export interface Advice {
  message: string;
  remedy: string;
}

export interface Finding extends Advice {
  at: number;
}

/** Thrown for text that a parser refuses. */
export class Unparsed extends Error {
  readonly at: number;

  constructor(reason: string, at = 0) {
    super(reason);
    this.at = at;
  }
}

/** Private-use characters, which CSS parsers take for part of a name. */
const FIRST_MASK = 0xf000;
const MASKS = 0x800;
export const MASKED = /[\uf000-\uf7ff]/;
const MASK_RUN = /([\uf000-\uf7ff])\1*/g;

/** Hides an interpolation from a parser and keeps every position. Each `index` gives another character. */
export function mask(length: number, index: number): string {
  return String.fromCharCode(FIRST_MASK + (index % MASKS)).repeat(length);
}

/** A text with the changes planned for it. They are made by position, so all else stays byte for byte. */
export class Draft {
  readonly text: string;
  readonly findings: Finding[] = [];
  #edits: Edit[] = [];

  constructor(text: string) {
    this.text = text;
  }

  /** Takes the place of any earlier edit inside the range. */
  replace(start: number, end: number, text: string): void {
    if (end > start) this.#edits = this.#edits.filter((edit) => edit.start < start || edit.start >= end);
    this.#edits.push({ start, end, text });
  }

  insert(at: number, text: string): void {
    this.replace(at, at, text);
  }

  /** Removes a range, and its line if nothing else is on it. */
  remove(start: number, end: number): void {
    const before = /(?<=^|[\r\n])[ \t]*$/.exec(this.text.slice(Math.max(0, start - 200), start));
    const after = /^[ \t]*(\r\n?|\n|$)/.exec(this.text.slice(end));
    if (before && after) this.replace(start - before[0].length, end + after[0].length, '');
    else this.replace(start, end, '');
  }

  report(at: number, { message, remedy }: Advice): void {
    this.findings.push({ at, message, remedy });
  }

  /** A range of the text as the edits so far leave it. */
  result(start = 0, end: number = this.text.length): string {
    const inside = this.#edits.filter((edit) => edit.start >= start && edit.end <= end);
    let text = '';
    let at = start;
    for (const edit of inside.sort((a, b) => a.start - b.start || a.end - b.end)) {
      text += this.text.slice(at, edit.start) + edit.text;
      at = Math.max(at, edit.end);
    }
    return text + this.text.slice(at, end);
  }

  /**
   * Works on a part of the text in another language, such as the CSS in a template. `view` stands for
   * the text from `start` on, character for character, and may be masked. Nothing is kept if `work` throws.
   */
  within(
    start: number,
    view: string,
    work: (part: Draft) => void,
    spell = (text: string): string => text,
  ): void {
    const part = new Draft(view);
    try {
      work(part);
    } catch (error) {
      throw error instanceof Unparsed ? new Unparsed(error.message, start + error.at) : error;
    }
    const hidden = (run: string): string => {
      const at = start + view.indexOf(run);
      return this.text.slice(at, at + run.length);
    };
    for (const edit of part.#edits)
      this.replace(start + edit.start, start + edit.end, spell(edit.text).replace(MASK_RUN, hidden));
    for (const finding of part.findings) this.report(start + finding.at, finding);
  }

  /** What to put between an item that starts at `at` and a new one after it: a line break and its indent, or a space. */
  gapBefore(at: number): string {
    return /(\r\n?|\n)[ \t]*$/.exec(this.text.slice(Math.max(0, at - 200), at))?.[0] ?? ' ';
  }

  get lineEnd(): string {
    return /\r\n?|\n/.exec(this.text)?.[0] ?? '\n';
  }

  /** The line that a position is on once the edits are made. */
  lineOf(at: number): number {
    return this.result(0, at).split(/\r\n?|\n/).length;
  }
}
