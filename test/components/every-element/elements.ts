// Finds every element that the package defines, so that a new one joins the suites in this folder.
import { until } from '../../support/until.js';
import { frames } from '../../support/user.js';

const tags = [];
const { define } = customElements;
customElements.define = (tag, ...rest) => (tags.push(tag), define.call(customElements, tag, ...rest));
export const mullion = await import('../../../components/index.js');
const { definitions } = await import('../../../components/data-grid/kernel/registry.js');
const loadFeatures = () => Promise.all(Array.from(definitions.values(), ({ load }) => load?.()));
// What is loaded on demand defines elements too, and must not arrive in the middle of a test.
await Promise.all([loadFeatures(), import('../../../components/pivot-grid/chooser/chooser.js')]);
delete customElements.define;

const choices = (text) => ({ options: [text, `${text} 2`] });

/** What an element needs before it shows anything: `given(text)` are properties, and `open` (or each of several) runs once it is drawn. */
const SET_UP = {
  'mu-checkbox-group': { given: choices },
  'mu-combo-box': { given: () => ({ displayField: 'name' }), open: pressArrowDown },
  'mu-data-grid': { given: (text) => ({ columns: [{ field: 'name', text }, { field: 'size' }] }) },
  'mu-dataview-field': { given: (text) => ({ value: [{ name: text }] }) },
  'mu-date-field': { open: pressArrowDown },
  'mu-load-mask': { given: () => ({ active: true }), showsRows: false },
  'mu-menu': { children: ['mu-menu-item'], open: (menu) => menu.show({ x: 9, y: 9 }) },
  'mu-message-box': {
    given: (text) => ({ content: { heading: text, message: text, buttons: [{ text }], closable: true } }),
  },
  'mu-paging-toolbar': { showsRows: false },
  'mu-pivot-grid': { given: () => ({ rows: 'name', columns: 'kind', fieldChooser: true }) },
  'mu-radio-group': { given: choices },
  'mu-tab-panel': { children: ['mu-panel', 'mu-panel'] },
  'mu-time-field': { given: () => ({ increment: 240 }), open: pressArrowDown },
  'mu-toolbar': { children: ['mu-button'] },
  'mu-tooltip': { given: () => ({ for: document.body }), open: (tooltip) => tooltip.show() },
  'mu-tree-view': { given: () => ({ displayField: 'name' }), isTree: true },
  'mu-viewport': { children: ['mu-region'] },
  'mu-window': { given: () => ({ open: true }) },
};

const ALL_FEATURES = {
  given: (text) => ({
    columns: [
      { field: 'name', text, pinned: 'start', editable: true, wrap: true },
      { field: 'size', group: text, summary: 'sum' },
      { id: text, text, actions: [{ label: text, handler() {} }] },
    ],
    detail: (record) => record.get('name'),
    editing: 'cell',
    selectionMode: 'cell',
    checkboxes: true,
    columnMenu: true,
    filterRow: true,
    quickSearch: true,
    acceptFiles: true,
    ddGroup: 'rows',
    stateId: 'every-element',
  }),
  storeConfig: { groupField: 'kind' },
  open: [openDetail, openEditor, openColumnMenu, openFilterPopup],
};

const partOf = (grid, name, state = '') =>
  until(() => grid.shadowRoot.querySelector(`[part~=${name}]${state}`));

async function openDetail(grid) {
  await grid.toggleDetail(grid.store.getAt(0), true);
  await partOf(grid, 'detail');
}

async function openEditor(grid) {
  await grid.startEdit(0, 'name');
  await partOf(grid, 'editor');
}

async function openColumnMenu(grid) {
  (await partOf(grid, 'menu-button', ':not([hidden])')).click();
  return until(() => [...grid.shadowRoot.querySelectorAll('mu-menu')].find((menu) => menu.open));
}

async function openFilterPopup(grid) {
  const menu = await openColumnMenu(grid);
  const item = [...menu.children].find(({ textContent }) => textContent.includes('Filter'));
  await item.updateComplete;
  item.click();
  await partOf(grid, 'filter-popup', ':popover-open');
}

function pressArrowDown(field) {
  const init = { key: 'ArrowDown', altKey: true, bubbles: true, composed: true };
  field.shadowRoot.querySelector('input').dispatchEvent(new KeyboardEvent('keydown', init));
}

function subject(tag, setUp = {}, name = tag) {
  const { prototype, elementProperties } = customElements.get(tag);
  const isBindable = 'bindStore' in prototype;
  const { given, open = [], children = [], showsRows = isBindable, isTree, storeConfig } = setUp;
  return {
    tag,
    name,
    prototype,
    elementProperties,
    isBindable,
    /** And the errors of its store. */
    showsRows,
    /** Whether it shows the `text` that it is created with. */
    showsText: showsRows || given?.length > 0 || children.length > 0,
    /** The properties whose attribute is text. */
    textProperties: [...elementProperties]
      .filter(
        ([, { attribute, type = String, converter }]) => attribute !== false && type === String && !converter,
      )
      .map(([key]) => key),
    makeStore(text = 'Ada', config = {}) {
      const data = [1, 2].map((size) => ({
        id: `${text}${size}`,
        name: text,
        kind: text,
        size,
        [`${text}!`]: 1,
      }));
      return new (isTree ? mullion.TreeStore : mullion.Store)({ data, ...storeConfig, ...config });
    },
    /** In an `owner` document that has no window, the element stays undefined until it joins the page. */
    create({ store, text = 'Ada', owner = document } = {}) {
      const element = Object.assign(owner.createElement(tag), given?.(text));
      if (this.isBindable) element.store = store;
      for (const child of children)
        element.append(Object.assign(document.createElement(child), { heading: text, textContent: text }));
      return element;
    },
    openers: [open].flat(),
  };
}

export const subjects = [
  ...tags.sort().map((tag) => subject(tag, SET_UP[tag])),
  subject('mu-data-grid', ALL_FEATURES, 'mu-data-grid with every feature'),
  subject('mu-data-grid', { ...SET_UP['mu-data-grid'], isTree: true }, 'mu-data-grid with a tree'),
];

/** Every element under `root`, through shadow roots. */
export function deepElements(root) {
  return [...(root.shadowRoot?.children ?? []), ...root.children].flatMap((each) => [
    each,
    ...deepElements(each),
  ]);
}

/** All the text under `root`, through shadow roots, with what its inputs hold. */
export function deepText(root) {
  if (root instanceof Text) return root.data.trim();
  if (root.matches?.('input, textarea')) return root.value;
  const nodes = [...(root.shadowRoot?.childNodes ?? []), ...root.childNodes];
  return nodes.map(deepText).filter(Boolean).join(' ');
}

/** Waits until nothing under `root` has an update to make, or a feature to wait for. */
export async function settled(root) {
  do {
    await loadFeatures();
    await frames();
  } while (deepElements(root).some((each) => each.isUpdatePending));
}

/** A box that is in the page during each test. */
export function useStage() {
  const stage = document.createElement('div');
  beforeEach(() => void document.body.append(stage));
  afterEach(() => {
    stage.replaceChildren();
    stage.remove();
    localStorage.clear();
  });
  return stage;
}
