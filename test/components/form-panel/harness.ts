import { fixture } from '@open-wc/testing';
import '../../../components/button/index.js';
import '../../../components/checkbox/index.js';
import '../../../components/form-panel/index.js';
import '../../../components/text-field/index.js';
import { frames, press, type } from '../../support/user.js';

export async function mount(children, attributes = '') {
  const form = await fixture(`<mu-form-panel lang="en-US" ${attributes}>${children}
    <mu-button slot="footer" type="reset">Reset</mu-button>
    <mu-button slot="footer" type="submit">Save</mu-button></mu-form-panel>`);
  await frames();
  const field = (name) => form.querySelector(`[name="${name}"]`);
  const textOf = (element) => element.shadowRoot.querySelector('[part=error]').textContent.trim();
  return {
    form,
    field,
    button: (kind) => form.querySelector(`mu-button[type=${kind}]`),
    errorOf: (name) => textOf(field(name)),
    notice: () => textOf(form),
    async retype(name, text) {
      field(name).focus();
      await press('Control+a', 'Delete');
      await type(text);
    },
  };
}

export const failureOf = (promise) =>
  promise.then(
    () => Promise.reject(new Error('It succeeded.')),
    (error) => error,
  );
