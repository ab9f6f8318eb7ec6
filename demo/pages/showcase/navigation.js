// The tree of pages and examples, and its search box.
import { html, KeyMap, TreeStore } from '/dist/mullion.js';
import { DEMOS, ELEMENT_PAGES, OVERVIEW } from './catalog.js';

const leaf = ({ href, title, icon, keywords = '' }) => ({
  id: href,
  text: title,
  icon,
  keywords,
  leaf: true,
});
const section = (text, children) => ({ id: text, text, expanded: true, children });

const branch = ({ href, title, icon, examples }) => ({
  id: href,
  text: title,
  icon,
  children: examples.map((example) =>
    leaf({
      ...example,
      icon: 'dot',
      href: `${href}#${example.id}`,
      keywords: `${example.tags.join(' ')} ${example.text}`,
    }),
  ),
});

const SECTIONS = [section('Demos', DEMOS.map(leaf)), section('Elements', ELEMENT_PAGES.map(branch))];
const isSection = (node) => SECTIONS.some(({ id }) => id === node.id);

/** Fills `nav`, and calls `onStay` when the user chooses a place in the page that is on show. */
export function connectNavigation(nav, page, onStay) {
  const [search, tree] = nav.children;
  const store = new TreeStore({
    fields: ['id', 'text', 'icon', 'keywords'],
    data: [leaf(OVERVIEW), ...SECTIONS],
  });
  const current = () => page && (store.getById(page.href + location.hash) ?? store.getById(page.href));
  const markCurrent = () => (tree.selection = current());

  async function reveal() {
    if (!page) return;
    await store.expandPath(store.getById(page.href));
    markCurrent();
    await tree.updateComplete;
    tree.scrollToRow(store.indexOf(current()));
  }

  function go(node) {
    if (isSection(node)) return node.expanded ? node.collapse() : node.expand();
    const { href } = new URL(node.id, location);
    if (href !== location.href) location.assign(href);
    if (node.id.split('#')[0] === page?.href) onStay();
  }

  function filter() {
    const value = search.text.trim();
    if (value) store.filter({ id: 'search', property: ['text', 'keywords'], operator: 'like', value });
    else store.clearFilter();
  }

  function goToBestMatch() {
    const text = search.text.trim().toLowerCase();
    const matches = [...store].filter((node) => !isSection(node));
    const best =
      matches.find((node) => node.get('text').toLowerCase().includes(text)) ??
      matches.find((node) => node.leaf);
    if (text && best) go(best);
  }

  tree.store = store;
  tree.renderer = (text, node) => (isSection(node) ? html`<span part="section">${text}</span>` : text);
  tree.addEventListener('mu-selection-change', markCurrent);
  tree.addEventListener('mu-item-click', ({ detail }) => go(detail.record));
  tree.addEventListener('mu-item-dblclick', ({ detail }) => {
    if (detail.originalEvent instanceof KeyboardEvent) go(detail.record);
  });
  search.addEventListener('input', filter);
  new KeyMap({
    target: search,
    preventDefault: true,
    bindings: [
      { key: 'Enter', handler: goToBestMatch },
      { key: 'ArrowDown', handler: () => tree.focus() },
    ],
  });
  addEventListener('hashchange', reveal);
  reveal();
}
