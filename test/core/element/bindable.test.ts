import { expect, fixture } from '@open-wc/testing';
import { html } from 'lit';
import { Bindable, Renderable, Store } from '../../../core/index.js';
import { serve } from '../../support/http.js';
import { until } from '../../support/until.js';

class List extends Bindable(Renderable) {
  hooks = [];
  onBindStore(store) {
    this.hooks.push(['bind', store]);
  }
  onUnbindStore(store) {
    this.hooks.push(['unbind', store]);
  }
  render() {
    return html`<p>${[...(this.store ?? [])].map((record) => record.get('n')).join()}</p>
      ${this.renderStatus()}`;
  }
}
customElements.define('test-list', List);

const shows = (list, text) => until(() => list.shadowRoot.querySelector('p')?.textContent === text);

describe('Bindable', () => {
  it('takes an instance, a config, data or a URL', async () => {
    const list = await fixture('<test-list></test-list>');
    list.store = new Store({ data: [{ n: 1 }] });
    await shows(list, '1');
    list.bindStore({ data: [{ n: 2 }] });
    await shows(list, '2');
    list.data = [{ n: 3 }];
    await shows(list, '3');
    list.src = (await serve({ body: [{ n: 4 }] })).url;
    await shows(list, '4');
    expect([list.store instanceof Store, list.data]).to.eql([true, undefined]);
  });

  it('waits for a store id, and follows it to another store', async () => {
    const list = await fixture('<test-list store="later"></test-list>');
    expect(list.shadowRoot.querySelector('[part=empty]').textContent).to.equal(
      'Waiting for the store "later"',
    );
    const first = new Store({ storeId: 'later', data: [{ n: 1 }] });
    await shows(list, '1');
    const second = new Store({ storeId: 'later', data: [{ n: 2 }] });
    await shows(list, '2');
    second.destroy();
    expect(list.hooks.map(([name, store]) => `${name} ${[first, second].indexOf(store)}`)).to.eql([
      'bind 0',
      'unbind 0',
      'bind 1',
      'unbind 1',
    ]);
  });

  it('stops waiting for a store id that is taken away', async () => {
    const list = await fixture('<test-list store="never"></test-list>');
    list.removeAttribute('store');
    const store = new Store({ storeId: 'never', data: [{ n: 1 }] });
    const shown = list.store;
    store.destroy();
    expect(shown === null).to.be.true;
  });

  it('holds on to its store only while connected, and catches up afterwards', async () => {
    const store = new Store({ data: [{ n: 1 }] });
    const list = await fixture(html`<test-list .store=${store}></test-list>`);
    const { parentNode } = list;
    list.remove();
    expect(store.collection.watchers.size).to.equal(0);
    store.add({ n: 2 });
    parentNode.append(list);
    await shows(list, '1,2');
    expect(list.hooks.map(([name]) => name)).to.eql(['bind', 'unbind', 'bind']);
  });

  it('loads a src once, however often it is moved', async () => {
    const server = await serve({ body: [{ n: 1 }] });
    const list = await fixture(html`<test-list src=${server.url}></test-list>`);
    list.parentNode.append(list);
    await shows(list, '1');
    list.parentNode.append(list);
    await list.updateComplete;
    expect(await server.requests()).to.have.length(1);
  });

  it('takes properties that were set before it was defined', async () => {
    const list = await fixture(html`<test-late-list .data=${[{ n: 5 }]}></test-late-list>`);
    customElements.define('test-late-list', class extends List {});
    await shows(list, '5');
    expect(list.store.count).to.equal(1);
  });
});
