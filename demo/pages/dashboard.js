import '/dist/mullion.js';

const KEY = 'mullion-dashboard';
const VERSION = 1;
const FIRST_LAYOUT = [['airports', 'notes'], ['cars', 'shortlist'], ['weather']].map((kinds) =>
  kinds.map((kind) => ({ kind })),
);

const board = document.getElementById('board');
const columns = [...board.querySelectorAll('.column')];
const tell = (text) => (document.getElementById('news').value = text);
const models = new Map(
  [...board.querySelectorAll('template[data-widget]')].map(({ content }) => [
    content.firstElementChild.dataset.kind,
    content.firstElementChild,
  ]),
);

function fill(widget, { collapsed, text, rows } = {}) {
  const [notes, list] = ['textarea', 'mu-dataview'].map((tag) => widget.querySelector(tag));
  if (collapsed) widget.collapsed = true;
  if (notes && typeof text === 'string') notes.value = text;
  if (list && !list.store) list.data = Array.isArray(rows) ? rows : [];
  return widget;
}

function show(layout) {
  columns.forEach((column, at) =>
    column.replaceChildren(
      ...layout[at].map((saved) => fill(document.importNode(models.get(saved.kind), true), saved)),
    ),
  );
}

function stateOf(widget) {
  const store = widget.querySelector('mu-dataview')?.store;
  return {
    kind: widget.dataset.kind,
    collapsed: widget.collapsed,
    text: widget.querySelector('textarea')?.value,
    rows: store ? [...store] : undefined,
  };
}

function save() {
  const layout = columns.map((column) => [...column.children].map(stateOf));
  try {
    localStorage.setItem(KEY, JSON.stringify({ version: VERSION, layout }));
  } catch (error) {
    tell(`The layout could not be saved: ${error.message}`);
  }
}

function parse(text) {
  const { version, layout } = JSON.parse(text);
  if (version !== VERSION) throw new Error(`it has version ${version}, and this page reads ${VERSION}`);
  if (layout?.length !== columns.length) throw new Error(`it does not have ${columns.length} columns`);
  for (const saved of layout.flat())
    if (!models.has(saved?.kind)) throw new Error(`there is no widget "${saved?.kind}"`);
  return layout;
}

function restore() {
  let text = null;
  try {
    text = localStorage.getItem(KEY);
    show(text === null ? FIRST_LAYOUT : parse(text));
  } catch (error) {
    show(FIRST_LAYOUT);
    tell(`The saved layout was not restored: ${error.message}.`);
    // The next change will overwrite it.
    if (text !== null) localStorage.setItem(`${KEY}-unread`, text);
  }
}

board.addEventListener('mu-drop', ({ detail }) => {
  if (detail.kind === 'widget') fill(detail.widget);
  save();
});
// A panel's own events do not bubble, but can be captured. A closed one has left by the time of its `mu-close`.
board.addEventListener('mu-before-close', () => setTimeout(save), true);
board.addEventListener('mu-toggle', save, true);
board.addEventListener('input', save);
document.getElementById('reset').addEventListener('click', () => {
  show(FIRST_LAYOUT);
  save();
});
restore();
