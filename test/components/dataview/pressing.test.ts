import { expect, fixture } from '@open-wc/testing';
import '../../../components/dataview/index.js';
import { Store } from '../../../core/index.js';
import { focused, frames, mouseDown, mouseUp, moveTo } from '../../support/user.js';

describe('a press in mu-dataview', () => {
  it('acts on the item that was under the pointer, though the blur that it causes sorts the items', async () => {
    const page = await fixture('<div><input><mu-dataview><template>{name}</template></mu-dataview></div>');
    const [input, view] = page.children;
    view.store = new Store({ data: ['Ash', 'Bay', 'Cob', 'Dew'].map((name) => ({ name })), sorters: 'name' });
    await view.updateComplete;
    const clicked = [];
    view.addEventListener('mu-item-click', ({ detail }) =>
      clicked.push(detail.record.get('name'), detail.index),
    );
    input.addEventListener('blur', () => view.store.getAt(0).set('name', 'Yew'));
    input.focus();
    await moveTo(view.itemElement(2));
    await mouseDown();
    await frames();
    await mouseUp();
    expect([clicked, view.selection[0].get('name'), focused().textContent]).to.eql([
      ['Cob', 1],
      'Cob',
      'Cob',
    ]);
    expect(view.itemElement(3).textContent).to.equal('Yew');
  });

  it('draws rows that a reply has moved only once the button is up', async () => {
    const view = await fixture('<mu-dataview><template>{name}</template></mu-dataview>');
    view.store = new Store({ data: ['Ash', 'Bay', 'Cob', 'Dew'].map((name) => ({ name })), sorters: 'name' });
    await view.updateComplete;
    const drawn = () => [0, 1, 2, 3].map((index) => view.itemElement(index).textContent);
    await moveTo(view.itemElement(1));
    await mouseDown();
    view.store.getAt(0).set('name', 'Yew');
    await frames();
    const whilePressed = drawn();
    await mouseUp();
    await view.updateComplete;
    expect([whilePressed, drawn(), view.selection[0].get('name')]).to.eql([
      ['Ash', 'Bay', 'Cob', 'Dew'],
      ['Bay', 'Cob', 'Dew', 'Yew'],
      'Bay',
    ]);
  });
});
