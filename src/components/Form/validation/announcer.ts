import { hidden } from '../../VisuallyHidden/VisuallyHidden.css.ts';
import type { FieldModel } from './field.ts';
import type { FormStore } from './store.ts';
import type { Submission } from './submission.ts';
import { withName } from './texts.ts';

/** Time for the focus to move, and for screen readers to find a live region that is new. */
const DELAY = 150;
/** The lines are then removed, so that nobody meets them again when reading through the page. */
const LIFETIME = 7000;

const textOf = (node: Node | null | undefined): string =>
  node?.textContent?.replace(/\s+/g, ' ').trim() ?? '';

/** The name that a screen reader gives a control or a group. */
function nameOf(control: Element): string {
  const root = control.getRootNode() as Document;
  const labelledBy = control.getAttribute('aria-labelledby')?.split(' ') ?? [];
  return (
    labelledBy.map((id) => textOf(root.getElementById(id))).join(' ') ||
    control.getAttribute('aria-label') ||
    textOf((control as HTMLInputElement).labels?.[0] ?? control.querySelector(':scope > legend')) ||
    (control.getAttribute('placeholder') ?? '')
  );
}

/**
 * Says each error that appears once, with its field's name. An alert for each Message would have no name,
 * and would repeat the error of the field that gets the focus, which is read with its control.
 */
export class Announcer {
  private readonly store: FormStore;
  private readonly submission: Submission;
  private readonly queue = new Map<Element, FieldModel>();
  /** Each Message's line in the live region. */
  private readonly lines = new Map<Element, Element>();
  /** Not React's, since a render from a timer would make an app's tests warn. */
  private region: HTMLElement | undefined;
  /** What has taken the focus along with the errors in the queue. */
  private focused: Element | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(store: FormStore, submission: Submission) {
    this.store = store;
    this.submission = submission;
  }

  /** A Message has appeared, or has new words. */
  add(message: Element, field: FieldModel): void {
    this.queue.set(message, field);
    clearTimeout(this.timer);
    // After the commit, which may be the one that brings the form.
    this.timer = setTimeout(() => this.prepare());
  }

  /** A Message has gone. */
  remove(message: Element): void {
    this.queue.delete(message);
    this.lines.get(message)?.remove();
    this.lines.delete(message);
  }

  noteFocus(target: Element): void {
    this.focused = target;
    setTimeout(() => {
      if (this.queue.size === 0) this.focused = undefined;
    });
  }

  /** The form has gone. */
  stop(): void {
    this.region?.remove();
    this.region = undefined;
  }

  private prepare(): void {
    const { form } = this.store;
    if (!form) return;
    if (!this.region) {
      this.region = document.createElement('div');
      this.region.className = hidden;
      this.region.setAttribute('aria-live', 'polite');
      // A control's name can hide any of a form's own properties.
      Element.prototype.append.call(form, this.region);
    }
    // Well before the new lines, or the browser would report only the words that differ from the old.
    this.clear();
    // A submit that waits for its checks may yet move the focus.
    this.timer = setTimeout(() => (this.submission.isHeld ? this.prepare() : this.speak()), DELAY);
  }

  private speak(): void {
    const said = new Set<string>();
    for (const [message, field] of this.queue) {
      const describes = `[aria-describedby~=${JSON.stringify(message.id)}]`;
      const control = (message.getRootNode() as Document).querySelector(describes) ?? field.controls[0];
      // The description of a control, or of a group, is read when the focus enters it.
      const isRead = Boolean(this.focused?.closest(describes));
      // A Message outside the Field may repeat one inside it.
      const words = `${field.key} ${textOf(message)}`;
      if (isRead || said.has(words)) continue;
      said.add(words);
      // Inline, so that all the lines are one change. A block is reported by itself and again with the region.
      const line = document.createElement('span');
      line.textContent = `${withName(control ? nameOf(control) : '', textOf(message))}\n`;
      this.lines.set(message, line);
    }
    this.region?.append(...this.lines.values());
    this.queue.clear();
    this.focused = undefined;
    this.timer = setTimeout(() => this.clear(), LIFETIME);
  }

  private clear(): void {
    this.region?.replaceChildren();
    this.lines.clear();
  }
}
