// Firefox and WebKit get each function here as text, so none may use anything outside itself.

export interface Focus {
  name: string;
  value?: string;
  /** The text of its description and messages. */
  description: string;
  invalid: boolean;
  /** Whether it shows its focus, and is in the window. */
  visible: boolean;
}

export function readFocus(): Focus {
  const element = document.activeElement as HTMLInputElement;
  const textOf = (attribute: string): string =>
    (element.getAttribute(attribute)?.split(' ') ?? [])
      .map((id) => document.getElementById(id)?.textContent)
      .join(' ');
  const label = textOf('aria-labelledby') || element.ariaLabel || element.labels?.[0]?.textContent;
  const { top, bottom } = element.getBoundingClientRect();
  return {
    name: element === document.body ? '(the page)' : (label || element.textContent).trim(),
    value: element.value,
    description: textOf('aria-describedby'),
    invalid: element.ariaInvalid === 'true',
    visible: element.matches(':focus-visible') && bottom > 0 && top < innerHeight,
  };
}

/** The text of each matching element, with one space between its words. */
export function readTexts(selector: string): string[] {
  return [...document.querySelectorAll<HTMLElement>(selector)].map(({ innerText }) =>
    innerText.replace(/\s+/g, ' ').trim(),
  );
}

/** Describes whatever scrolls sideways, and any text that is cut off or spills out of its box. */
export function findLayoutFaults(): string[] {
  const faults: string[] = [];
  const page = document.documentElement;
  const isHidden = (element: Element | null): boolean =>
    !!element && (element.getBoundingClientRect().width === 1 || isHidden(element.parentElement));

  for (const element of document.querySelectorAll('*')) {
    const scrolls =
      element.matches('html, input:not([aria-hidden])') ||
      /auto|scroll/.test(getComputedStyle(element).overflowX);
    if (scrolls && element.scrollWidth > element.clientWidth + 1 && !isHidden(element))
      faults.push(`Scrolls sideways: <${element.localName}> ${element.textContent.slice(0, 40)}`);
  }

  const texts = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  const range = document.createRange();
  for (let node = texts.nextNode(); node; node = texts.nextNode()) {
    range.selectNode(node);
    const text = range.getBoundingClientRect();
    if (!node.textContent?.trim() || text.width === 0 || isHidden(node.parentElement)) continue;
    // A font's box is taller than its letters, and may be taller than the line.
    const slack = parseFloat(getComputedStyle(node.parentElement!).fontSize) / 4;
    let fits = text.left >= -1 && text.right <= page.clientWidth + 1;
    let isOwnBox = true;
    let canScroll = false;
    for (let box = node.parentElement; box && box !== document.body; box = box.parentElement) {
      const { display, overflowX, overflowY, position } = getComputedStyle(box);
      if (display === 'inline' || display === 'contents') continue;
      const { left, right, top, bottom } = box.getBoundingClientRect();
      const holds = isOwnBox || box.matches('a, button');
      canScroll ||= /auto|scroll/.test(overflowY);
      if (holds || overflowX !== 'visible') fits &&= text.left >= left - 1 && text.right <= right + 1;
      if ((holds || overflowY !== 'visible') && !canScroll)
        fits &&= text.top >= top - slack && text.bottom <= bottom + slack;
      isOwnBox = false;
      if (position === 'fixed') {
        fits &&= canScroll || (text.top >= 0 && text.bottom <= innerHeight);
        break;
      }
    }
    if (!fits) faults.push(`Does not fit: ${node.textContent}`);
  }
  return faults;
}
