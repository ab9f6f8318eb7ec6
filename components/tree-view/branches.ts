// What a tree view and a tree grid both do with a node: its ARIA state, its toggle, and its load's outcome.
import { css } from 'lit';
import type { TreeSource } from '../../core/data/access/tree-source.js';
import { say, sayFailure } from '../../core/element/localize.js';
import { setAttribute } from '../../core/element/recycler.js';

/** What `*` does. */
export function openSiblings(tree: TreeSource, key: number): void {
  const closed = tree.childrenOf(tree.parentOf(key)!).filter((each) => tree.opennessOf(each) === false);
  tree.store.batch(() => closed.forEach((each) => tree.setOpen(each, true)));
}

/** With no key, the row is not a node. */
export function describeNode(row: Element, tree: TreeSource, key: number | undefined): void {
  const values =
    key === undefined
      ? []
      : [tree.levelOf(key), tree.placeOf(key), tree.sizeOf(tree.parentOf(key)!), tree.opennessOf(key)];
  ['aria-level', 'aria-posinset', 'aria-setsize', 'aria-expanded'].forEach((name, at) =>
    setAttribute(row, name, values[at]?.toString()),
  );
}

function partOf(name: string, tag = 'span'): HTMLElement {
  const element = document.createElement(tag);
  element.setAttribute('part', name);
  return element;
}

/** The indent and toggle that go before a node's text, and the failure that goes after it. */
export class BranchMarks {
  readonly toggle = partOf('toggle');
  readonly failure = partOf('node-error');
  readonly retry = Object.assign(partOf('node-retry', 'button'), { tabIndex: -1 });
  #level = 0;

  constructor() {
    this.toggle.ariaHidden = 'true';
  }

  /** `after` is the element that a failure is to follow. */
  draw(host: Element, after: Element, tree: TreeSource, key: number): void {
    const { toggle, failure, retry } = this;
    const level = tree.levelOf(key);
    if (level !== this.#level) toggle.style.setProperty('--_depth', String(level - 1));
    this.#level = level;
    const isOpen = tree.opennessOf(key);
    const state = isOpen === undefined ? 'none' : isOpen ? 'expanded' : 'collapsed';
    setAttribute(toggle, 'part', `toggle toggle-${tree.isLoading(key) ? 'loading' : state}`);

    const error = tree.loadErrorOf(key);
    if (!error) return failure.remove();
    const title = sayFailure(host, error);
    const [textContent, action] = [say(host, 'Could not load'), say(host, 'Retry')];
    if (failure.parentNode && failure.title === title && failure.textContent === textContent + action) return;
    retry.textContent = action;
    failure.title = title;
    failure.replaceChildren(Object.assign(document.createElement('span'), { textContent }), retry);
    after.after(failure);
  }

  /** Acts on a click on the toggle or on Retry, and returns whether it was one. */
  takes({ target }: MouseEvent, tree: TreeSource, key: number): boolean {
    const isOpen = tree.opennessOf(key);
    if (target !== this.retry && (target !== this.toggle || isOpen === undefined)) return false;
    tree.setOpen(key, target === this.retry || !isOpen);
    return true;
  }
}

/** Has failed loads announced. Returns the function that ends that. */
export function announceFailures(
  host: Element,
  tree: TreeSource,
  announce: (text: string) => void,
): () => void {
  return tree.store.on('exception', ({ action, error, records }) => {
    if (action === 'read' && records.length > 0)
      announce(say(host, 'Could not load: {cause}', { cause: sayFailure(host, error) }));
  });
}

export const branchStyles = css`
  [part~='toggle'] {
    display: inline-grid;
    flex: none;
    place-content: center;
    width: 1.5rem;
    height: calc(var(--_row-height) - 2px);
    /* However deep a node is, some of its text stays in sight. */
    margin-inline-start: min(var(--_depth) * var(--mu-tree-indent, 1.25rem), max(50%, 100% - 8rem));
    color: var(--_muted);
    vertical-align: middle;
  }

  [part~='toggle']:not([part~='toggle-none']) {
    cursor: pointer;
  }

  [part~='toggle']:hover {
    color: var(--_text);
  }

  [part~='toggle-collapsed']::before,
  [part~='toggle-expanded']::before {
    content: '';
    width: 0.5em;
    height: 0.5em;
    border: solid;
    border-width: 0 1.5px 1.5px 0;
    transform: rotate(-45deg) translate(-1px, -1px);
  }

  [part~='toggle-collapsed']:dir(rtl)::before {
    transform: rotate(135deg) translate(-1px, -1px);
  }

  [part~='toggle-expanded']::before {
    transform: rotate(45deg) translate(-1px, -1px);
  }

  [part~='toggle-loading']::before {
    content: '';
    width: 0.95em;
    height: 0.95em;
    border: 2px solid var(--_border);
    border-top-color: var(--_accent);
    border-radius: 50%;
  }

  @media (prefers-reduced-motion: no-preference) {
    [part~='toggle-loading']::before {
      animation: spin 0.8s linear infinite;
    }
  }

  [part='node-error'] {
    display: flex;
    flex: none;
    gap: 0.25em;
    align-items: center;
    max-width: 50%;
    height: calc(var(--_row-height) - 2px);
    margin-inline-start: 0.75em;
    color: var(--_danger);
  }

  [part='node-error'] > span {
    overflow: hidden;
    text-overflow: ellipsis;
  }

  [part='node-retry'] {
    padding: 0.25em;
    border: 0;
    background: none;
    color: var(--_accent);
    font: inherit;
    text-decoration: underline;
    cursor: pointer;
  }

  [part='node-retry']:focus-visible {
    outline: var(--_focus-ring);
  }
`;
