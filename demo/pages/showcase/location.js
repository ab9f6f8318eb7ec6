// Each page is a document of its own, so the browser keeps the history. This moves the focus to match.

/** Scrolls to the example that the address names, or else to the top, and focuses its heading. */
export function focusContent(main) {
  const example = [...main.querySelectorAll('.example')].find(({ id }) => `#${id}` === location.hash);
  const heading = example?.querySelector('h2') ?? main.querySelector('h1') ?? main;
  if (example) example.scrollIntoView();
  else main.scrollTo(0, 0);
  heading.tabIndex = -1;
  heading.focus({ preventScroll: true });
}

export function followLocation(main) {
  const isFromShowcase = document.referrer.startsWith(`${location.origin}/`);
  if ((location.hash || isFromShowcase) && document.activeElement === document.body) focusContent(main);
  addEventListener('hashchange', () => focusContent(main));
}
