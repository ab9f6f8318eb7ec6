// Runs in the page: builds the grid, and reads it through its public API and its DOM.
/* global Mullion */
const make = (tag, properties) => Object.assign(document.createElement(tag), properties);
const frame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
const textOf = (element) => element?.textContent.replace(/\s+/g, ' ').trim() ?? '';
const valuesOf = (record) => ['code', 'name', 'team', 'score'].map((name) => record.get(name));

let grid, toolbar, save;
let requests = 0;
let historyChanges = 0;
let loads = 0;
// While the button is down, a grid whose rows have moved is not drawn anew, nor is its aria-busy.
let isPressing = false;
for (const name of ['pointerdown', 'pointerup'])
  window.addEventListener(name, () => (isPressing = name === 'pointerdown'), true);
const { fetch } = window;
window.fetch = (...args) => {
  requests++;
  return fetch(...args).finally(() => requests--);
};

const all = (selector, root = grid.shadowRoot) => [...root.querySelectorAll(selector)];
const find = (selector) => grid.shadowRoot.querySelector(selector);

function middleOf(element) {
  const { x, y, width, height } = element.getBoundingClientRect();
  return { x: x + width / 2, y: y + height / 2 };
}

/** Where to press an element, unless it is out of view or covered. */
function pointOf(element) {
  const point = element && middleOf(element);
  return point && element.contains(grid.shadowRoot.elementFromPoint(point.x, point.y)) ? point : undefined;
}

function readRow(row) {
  const cells = all('[role=gridcell]', row).filter((cell) => !cell.part.contains('cell-checkbox'));
  const columnsWith = (test) => cells.flatMap((cell, at) => (test(cell) ? at : []));
  return {
    // The header and the filter row come first, and ARIA counts from 1.
    line: row.ariaRowIndex - 3,
    point: pointOf(row),
    isLoading: row.part.contains('row-loading'),
    texts: cells.map((cell) => (cell.part.contains('cell-editing') ? '(editor)' : textOf(cell))),
    expanded: row.ariaExpanded,
    selected: row.ariaSelected === 'true',
    ticked: row.querySelector('[part~=checkbox]')?.checked ?? false,
    range: columnsWith((cell) => cell.ariaSelected === 'true'),
    focus: columnsWith((cell) => cell.matches(':focus-within'))[0],
  };
}

function focused() {
  let element = document.activeElement;
  while (element.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element;
}

function messageBox(root = document) {
  return root.querySelector('mu-message-box') ?? (root === document ? messageBox(grid.shadowRoot) : null);
}

window.walk = {
  start({ mode, storeConfig }) {
    const fields = ['id', 'code', 'name', 'team'].map((name) => ({
      name,
      type: name === 'id' ? 'int' : 'string',
    }));
    const store = new Mullion.Store({
      fields: [...fields, { name: 'score', type: 'number' }],
      ...storeConfig,
    });
    grid = make('mu-data-grid', {
      store,
      selectionMode: mode,
      checkboxes: mode === 'multi',
      editing: 'cell',
      filterRow: true,
      columnMenu: true,
      rowHeight: 32,
      columns: [
        { field: 'code', width: 140 },
        { field: 'name', width: 140, editable: true },
        { field: 'team', width: 140, editable: true },
        { field: 'score', width: 140, editable: true, summary: 'sum' },
      ],
    });
    store.on('load', () => loads++);
    grid.style.height = '440px';
    grid.addEventListener('mu-history-change', () => historyChanges++);
    toolbar = make('mu-paging-toolbar', { store });
    save = make('button', { textContent: 'Save', onclick: () => store.sync() });
    document.querySelector('main').append(save, toolbar, grid);
  },

  /** Where a control is. */
  locate(name, column) {
    const columnOf = (selector) => all(selector).slice(-4)[column];
    const controls = {
      save: () => save,
      header: () => columnOf('[role=columnheader]'),
      filter: () => columnOf('[part~=filter-cell]'),
      all: () => find('[role=columnheader] [part~=checkbox]'),
      body: () => find('[part~=scroller]'),
    };
    return middleOf(controls[name]?.() ?? toolbar.shadowRoot.querySelector(`[part~=${name}]`));
  },

  /** What there is after the next frame. */
  async observe() {
    await frame();
    await grid.updateComplete;
    const { store, range } = grid;
    const scroller = find('[part~=scroller]');
    const editor = find('[part~=cell-editing]:focus-within') && focused();
    return {
      isBusy:
        requests > 0 || store.loading || (!isPressing && [scroller.ariaBusy, grid.ariaBusy].includes('true')),
      records: Array.from({ length: store.count }, (_, index) => store.getAt(index)).map(
        (record) => record && valuesOf(record),
      ),
      page: store.currentPage,
      selection: grid.selection.map((record) => record.get('code')).sort(),
      rangeFields: range?.fields,
      lineCount: scroller.ariaRowCount - 2,
      rows: all('[part~=body] > [role=row]')
        .filter((row) => row.checkVisibility())
        .map(readRow),
      columns: all('[role=columnheader]').map((header) => middleOf(header).x),
      isAllTicked: find('[role=columnheader] [part~=checkbox]')?.checked ?? false,
      handle: pointOf(find('[part~=fill-handle]')),
      hasFocus: focused().matches('[role=gridcell], [role=columnheader]'),
      editorText: editor?.value,
      notice: textOf(find('[part~=notice]')),
      isAsking: Boolean(messageBox()),
      historyChanges,
      loads,
      scroll: { top: scroller.scrollTop, most: scroller.scrollHeight - scroller.clientHeight },
    };
  },

  /** The lines of a CSV export for each set of options. */
  exports: (list) =>
    Promise.all(
      list.map(async (options) => {
        const text = await (await grid.export('csv', options)).text();
        return text.split(/\r?\n/).filter((line, at, lines) => line || at < lines.length - 1);
      }),
    ),

  focus: () => grid.focus({ preventScroll: true }),
};
