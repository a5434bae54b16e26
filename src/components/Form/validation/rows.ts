import { signatureOf } from './check.ts';
import type { FieldModel } from './field.ts';

/** What a field has been told, which belongs to its row of a list and not to its name. */
type Verdict = Pick<FieldModel, 'shown' | 'correcting' | 'serverErrors' | 'seen'>;

const NO_VERDICT: Verdict = { shown: false, correcting: false, serverErrors: [], seen: undefined };

const INDEX = /\d+/g;
const sameColumn = (a: string, b: string): boolean => a.replace(INDEX, '0') === b.replace(INDEX, '0');

/** The keys that the field would have one row up: `a.1.b.2` gives `a.0.b.2` and `a.1.b.1`. */
function keysAbove(key: string): string[] {
  return [...key.matchAll(INDEX)].map(
    ({ 0: digits, index }) =>
      `${key.slice(0, index)}${Number(digits) - 1}${key.slice(index + digits.length)}`,
  );
}

/** Keeps errors with their rows when the rows of a list are removed, added or reordered. */
export class Rows {
  private readonly models: ReadonlyMap<string, FieldModel>;
  /** The verdicts by key, from before the first Field came or went in this commit. */
  private before: Map<string, Verdict> | undefined;
  /** The former key of each Field that has left its name in this commit. */
  private readonly left = new Map<Element, string>();
  private readonly moves: [from: string, to: string][] = [];

  constructor(models: ReadonlyMap<string, FieldModel>) {
    this.models = models;
  }

  leave(element: Element, key: string): void {
    this.before ??= new Map(
      [...this.models].map(([each, { shown, correcting, serverErrors, seen }]) => [
        each,
        { shown, correcting, serverErrors, seen },
      ]),
    );
    this.left.set(element, key);
  }

  join(element: Element, key: string): void {
    const from = this.left.get(element) ?? key;
    this.left.delete(element);
    if (from !== key) this.moves.push([from, key]);
  }

  /** Hands the verdicts on, once every Field has its new name and its controls. */
  settle(): void {
    const moves = this.moves.splice(0);
    if (moves.length === 0) this.closeUp();
    for (const [from] of moves) this.give(from, undefined);
    for (const [from, to] of moves) this.give(to, sameColumn(from, to) ? from : undefined);
    this.left.clear();
    this.before = undefined;
  }

  private give(key: string, from: string | undefined): void {
    const model = this.models.get(key);
    const verdict = from === undefined ? undefined : this.before?.get(from);
    if (model) Object.assign(model, verdict ?? NO_VERDICT, { check: undefined });
  }

  /** With rows keyed by index it is the last Field that goes, while the values move up through the others. */
  private closeUp(): void {
    // The loop also visits the keys that it adds.
    const vacated = new Set(this.left.values());
    for (const below of vacated) {
      const seen = this.before?.get(below)?.seen;
      for (const key of keysAbove(below)) {
        const own = this.before?.get(key)?.seen;
        if (!own || signatureOf(this.models.get(key)?.controls ?? []) !== seen) continue;
        // Rows with equal values may not have moved, but those above them may have.
        if (own !== seen) this.give(key, below);
        vacated.add(key);
      }
    }
  }
}
