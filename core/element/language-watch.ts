import { translations } from '../language/words.js';

/** One for all elements, and only while any is connected. */
let observer: MutationObserver | undefined;

/** Calls `check` when a `lang` or `dir` round the element may have changed, or there are new texts. */
export function watchLanguage(element: Element, check: () => void, signal: AbortSignal): void {
  const { watchers } = translations;
  observer ??= new MutationObserver(() => watchers.forEach((watcher) => watcher()));
  // An observer does not see into shadow roots, so it is given each one on the way up.
  for (let node: Node | undefined = element; node;) {
    const root = node.getRootNode();
    observer.observe(root, { subtree: true, attributeFilter: ['lang', 'dir'] });
    node = (root as ShadowRoot).host;
  }
  watchers.add(check);
  signal.addEventListener('abort', () => {
    watchers.delete(check);
    if (watchers.size === 0) observer?.disconnect();
  });
}
