// Firefox's driver has no input method, no other layout than its own, and no menu key.
import { expect } from '@open-wc/testing';
import { defineValidationType } from '../../components/text-field/index.js';
import { pushLayer } from '../../core/element/layers.js';
import { KeyMap } from '../../core/index.js';
import { compose, confirmComposition, devtools } from '../support/chromium.js';
import { focusName, mount } from '../support/controls.js';
import { until } from '../support/until.js';
import { click, press } from '../support/user.js';
import { mountEditable } from './data-grid/editing-harness.js';
import { retype } from './field/harness.js';

async function mapped(binding) {
  const { box, field } = await mount('<div><input id=field></div>');
  const hits = [];
  new KeyMap({ target: box, bindings: [{ ...binding, handler: () => void hits.push(binding.key) }] });
  field.focus();
  return hits;
}

describe('with an input method', () => {
  it('a key map is silent while text is being composed', async () => {
    const hits = await mapped({ key: 'ArrowDown' });
    await compose('か');
    await press('ArrowDown');
    expect(hits).to.eql([]);
    await confirmComposition('火');
    await press('ArrowDown');
    expect(hits).to.eql(['ArrowDown']);
  });

  it('layers leave the Escape that ends a composition', async () => {
    const { box, field } = await mount('<div><input id=field></div>');
    let calls = 0;
    const remove = pushLayer({ element: box, onEscape: () => calls++ });
    field.focus();
    await compose('に');
    await press('Escape');
    remove();
    expect(calls).to.equal(0);
  });

  it("a field's mask leaves composed text to the test", async () => {
    defineValidationType('digits', { test: /^\d+$/, mask: /\d/, message: 'Digits only' });
    const { box: field } = await mount('<mu-text-field vtype=digits></mu-text-field>');
    await retype(field, '1a2');
    await compose('に');
    await confirmComposition('二');
    expect([field.value, field.validationMessage]).to.eql(['12二', 'Digits only']);
  });

  it("a grid's cell takes the first word", async () => {
    const { cell, editorAt, values } = await mountEditable();
    await click(cell(1, 0));
    await compose('に', 'にほ', 'にほん');
    await confirmComposition('日本');
    expect((await editorAt(1, 0)).value).to.equal('日本');
    await compose('ご');
    await confirmComposition('語');
    await press('Enter');
    expect([values('name')[1], cell(1, 0).textContent]).to.eql(['日本語', '日本語']);
  });
});

describe('the menu key', () => {
  it('opens a context menu', async () => {
    const { cell } = await mount(
      '<div><button id=cell>Cell</button><mu-menu for=cell><mu-menu-item>Cut</mu-menu-item></mu-menu></div>',
    );
    cell.focus();
    await press('ContextMenu');
    await until(() => focusName() === 'Cut');
    await press('Enter');
    expect(focusName()).to.equal('cell');
  });
});

describe('on a keyboard that is not Latin', () => {
  it('a key map matches a shortcut by its place', async () => {
    const hits = await mapped({ key: 'Ctrl+S', preventDefault: true });
    await devtools('Input.dispatchKeyEvent', { type: 'keyDown', key: 'ы', code: 'KeyS', modifiers: 2 });
    expect(hits).to.eql(['Ctrl+S']);
  });
});
