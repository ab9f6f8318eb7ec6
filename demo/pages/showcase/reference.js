// A window with an element's API, read from the package's custom elements manifest.
import { html, render, toast } from '/dist/mullion.js';
import { readFile } from './source.js';

const LISTS = {
  Attributes: ({ attributes = [] }) => attributes,
  Properties: ({ members = [] }) => members.filter(({ kind, attribute }) => kind === 'field' && !attribute),
  Methods: ({ members = [] }) => members.filter(({ kind }) => kind === 'method'),
  Events: ({ events = [] }) => events,
  Slots: ({ slots = [] }) => slots,
  Parts: ({ cssParts = [] }) => cssParts,
  'CSS properties': ({ cssProperties = [] }) => cssProperties,
};

const code = (text) => html`<code part="code">${text}</code>`;
const prose = (text) => (text ?? '').split('`').map((piece, at) => (at % 2 ? code(piece) : piece));
const isCommon = ({ inheritedFrom }) => inheritedFrom?.name === 'Renderable';

function rowOf({ kind, name, parameters = [], type, return: result, description }) {
  return {
    name:
      kind === 'method' ? `${name}(${parameters.map((each) => each.name).join(', ')})` : name || '(default)',
    type: (type ?? result?.type)?.text.replace(' | undefined', ''),
    description: description?.replace(/\s+/g, ' '),
  };
}

function renderList(heading, entries) {
  const rows = entries.filter((entry) => entry.privacy !== 'protected' && !isCommon(entry)).map(rowOf);
  if (rows.length === 0) return '';
  const columns = [
    { field: 'name', flex: 2, minWidth: 110, wrap: true, renderer: code },
    {
      field: 'type',
      flex: 2,
      minWidth: 110,
      wrap: true,
      renderer: code,
      hidden: !rows.some(({ type }) => type),
    },
    { field: 'description', flex: 4, minWidth: 220, wrap: true, renderer: prose },
  ];
  return html`<mu-data-grid
    heading=${heading}
    label=${heading}
    selection-mode="none"
    .columns=${columns}
    .data=${rows}
  ></mu-data-grid>`;
}

async function declarationOf(tag) {
  const { modules } = JSON.parse((await readFile('dist/custom-elements.json')).text);
  return modules.flatMap(({ declarations }) => declarations).find(({ tagName }) => tagName === tag);
}

export async function showReference(tag) {
  try {
    const declaration = await declarationOf(tag);
    const dialog = Object.assign(document.createElement('mu-window'), {
      className: 'reference',
      heading: `<${tag}>`,
      lang: 'en',
      dir: 'ltr',
      width: 900,
      height: 560,
      modal: true,
      closeAction: 'remove',
    });
    const lists = Object.entries(LISTS).map(([heading, entriesOf]) =>
      renderList(heading, entriesOf(declaration)),
    );
    render(
      html`<p slot="top">${prose(declaration.description.split('\n\n')[0])}</p>
        <mu-tab-panel label="API"><span slot="empty">It has no API of its own.</span>${lists}</mu-tab-panel>`,
      dialog,
    );
    await dialog.show();
  } catch (error) {
    toast(`The API of ${tag} cannot be shown. ${error.message}`, { variant: 'error' }).lang = 'en';
  }
}
