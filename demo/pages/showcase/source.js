// Shows files as the server sends them, so what is read is what runs.
import { html, toast } from '/dist/mullion.js';
import { tokenize } from './tokens.js';

export async function readFile(path) {
  const reply = await fetch(path);
  if (!reply.ok) throw new Error(`${path} could not be read: the server answered ${reply.status}.`);
  return { name: path.split('/').at(-1), text: await reply.text() };
}

async function copy({ name, text }) {
  try {
    await navigator.clipboard.writeText(text);
    toast(`Copied ${name}`, { variant: 'success', duration: 2000 }).lang = 'en';
  } catch (error) {
    toast(`${name} was not copied. ${error.message}`, { variant: 'error' }).lang = 'en';
  }
}

function renderCode({ name, text }) {
  const code = document.createElement('code');
  for (const { kind, text: piece } of tokenize(text.trimEnd(), name.split('.').at(-1))) {
    code.append(
      kind ? Object.assign(document.createElement('span'), { className: kind, textContent: piece }) : piece,
    );
  }
  return html`<pre heading=${name}>${code}</pre>`;
}

/** A tab for each `{ name, text }`, and a button that copies the one on show. */
export function renderSource(files, label) {
  function copyShown({ currentTarget: { parentElement: panel } }) {
    copy(files[panel.tabs.indexOf(panel.activeTab)]);
  }
  return html`
    <mu-tab-panel class="source" data-mu-theme="modern" label=${label} lang="en" dir="ltr">
      <mu-button slot="tools" variant="plain" icon="copy" @click=${copyShown}>Copy</mu-button>
      ${files.map(renderCode)}
    </mu-tab-panel>
  `;
}
