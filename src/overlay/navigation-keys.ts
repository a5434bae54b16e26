// `:focus-visible` also matches focus that a script moves after any key press, as when Enter opens a
// dialog. A toolbar moves focus by script too, so what tells the two apart is the key that is down.

let watching = false;
let pressed: KeyboardEvent | undefined;

/** Starts watching the keyboard, once for the page. */
export function watchNavigationKeys(): void {
  if (watching) return;
  watching = true;
  addEventListener('keydown', (event) => (pressed = event), true);
  for (const type of ['keyup', 'blur']) {
    addEventListener(
      type,
      ({ target }) => {
        if (type === 'blur' && target !== window) return;
        const released = pressed;
        // A roving focus group moves focus in a timer, which this one follows.
        setTimeout(() => pressed === released && (pressed = undefined));
      },
      true,
    );
  }
}

/** Whether focus is moving because the user pressed a key that moves it. */
export function isNavigating(): boolean {
  return /^(Tab|Arrow|Home|End|Page)/.test(pressed?.key ?? '');
}
