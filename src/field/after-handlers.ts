/**
 * Listens for an event under `root` once the app's handlers, React's included, have had it, even if one of
 * them stops it from bubbling. Returns the function that stops listening.
 */
export function afterHandlers(root: Node, type: string, listener: (event: Event) => void): () => void {
  let listening = true;

  // Nothing can hide the event on its way down, so each stop on its way back up is watched from there.
  function follow(event: Event): void {
    const path = event.composedPath();
    function finish(): void {
      clearTimeout(timer);
      for (const node of path) node.removeEventListener(type, check);
      if (listening) listener(event);
    }
    function check(passing: Event): void {
      if (passing === event && (event.cancelBubble || event.currentTarget === root)) finish();
    }
    // For an event that is stopped before it turns back.
    const timer = setTimeout(finish);
    for (const node of path) node.addEventListener(type, check);
  }

  root.addEventListener(type, follow, true);
  return () => {
    listening = false;
    root.removeEventListener(type, follow, true);
  };
}
