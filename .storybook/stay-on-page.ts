/**
 * An example's `#plans` link and its form lead nowhere, and following them would replace the site.
 * These listeners are on the window, so React has handled the event by the time that they run.
 */
export function stayOnPage(): void {
  window.addEventListener('submit', (event) => event.preventDefault());
  window.addEventListener('click', (event) => {
    if (event.target instanceof Element && event.target.closest('a[href^="#"]')) event.preventDefault();
  });
}
