// The window in which one record is edited. Loaded when the first is.
import { html, render } from 'lit';
import type { Model, ModelClass } from '../../core/data/model/model.js';
import { say } from '../../core/element/localize.js';
import { warn } from '../../core/element/property-rules.js';
import { createFields } from '../form-panel/auto-fields.js';
import '../form-panel/index.js';
import '../window/index.js';
import type { DataviewField } from './dataview-field.js';
import type { Refusals } from './refusals.js';

/** What happens in the popup is none of the outer form's business. */
const PRIVATE_EVENTS = [
  'input',
  'change',
  'mu-validity-change',
  'mu-dirty-change',
  'mu-record-load',
  'mu-record-update',
  'mu-reset',
  'mu-before-submit',
  'mu-form-error',
  'mu-window-change',
];

interface Edit {
  record: Model;
  heading: () => string;
  /** The field that refers to the owner, which is not the user's to edit. */
  foreignKey: string | undefined;
  refusals: Refusals;
  /** Closes the popup, as Cancel does. */
  signal: AbortSignal;
}

function fieldsFor(host: DataviewField, { record, foreignKey }: Edit): unknown {
  const editor = host.editor ?? host.querySelector<HTMLTemplateElement>(':scope > template[slot=editor]');
  if (typeof editor === 'function') return editor(record);
  if (editor) return document.importNode(editor.content, true);
  return createFields(record.constructor as ModelClass, foreignKey ? [foreignKey] : []);
}

/** Resolves, once the popup has closed, to whether the user accepted. Only then has the record been changed. */
export async function editInPopup(host: DataviewField, edit: Edit): Promise<boolean> {
  const { record, heading, signal } = edit;
  const fields = await fieldsFor(host, edit);
  if (signal.aborted) return false;
  const popup = Object.assign(document.createElement('mu-window'), { modal: true, width: 420 });
  popup.part.add('popup');
  for (const name of PRIVATE_EVENTS) popup.addEventListener(name, (event) => event.stopPropagation());
  const draw = (): void => {
    popup.heading = heading();
    render(
      html`<mu-form-panel part="editor">
        ${fields}
        <mu-button slot="footer" @click=${() => popup.close()}>${say(host, 'Cancel')}</mu-button>
        <mu-button slot="footer" type="submit" variant="primary">${say(host, 'OK')}</mu-button>
      </mu-form-panel>`,
      popup,
    );
  };
  draw();
  // The language may change while it is open.
  popup.addController({ hostUpdate: draw });
  const form = popup.querySelector('mu-form-panel')!;
  for (const inner of form.querySelectorAll('mu-dataview-field')) {
    warn(host, `the editor cannot hold another mu-dataview-field, so "${inner.name}" is left out.`);
    inner.remove();
  }
  host.renderRoot.append(popup);
  form.loadRecord(record);
  edit.refusals.showIn(form, record);

  let isAccepted = false;
  form.addEventListener('mu-before-submit', (event) => {
    event.preventDefault();
    form.updateRecord();
    isAccepted = true;
    popup.close();
  });
  const closed = new Promise((resolve) => {
    popup.addEventListener('mu-close', resolve);
    signal.addEventListener('abort', resolve);
  });
  await popup.show();
  await form.updateComplete;
  form.focus();
  await closed;
  popup.dismiss();
  popup.remove();
  return isAccepted;
}
