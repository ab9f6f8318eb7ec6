import { expect, fixture } from '@open-wc/testing';
import { css, html } from 'lit';
import { Renderable } from '../../../core/index.js';
import { eventsOf } from '../../support/observe.js';
import { until } from '../../support/until.js';
import { frames } from '../../support/user.js';

const log = [];

class Box extends Renderable {
  static styles = css`
    :host {
      display: block;
    }
  `;

  constructor() {
    super();
    for (const name of ['before-render', 'render', 'after-render', 'box-ready']) {
      this.addEventListener(`mu-${name}`, () => log.push([name, this.id]));
    }
  }

  connectedCallback() {
    super.connectedCallback();
    window.addEventListener('ping', () => log.push(['ping', this.id]), { signal: this.disconnectSignal });
  }

  render() {
    return html`Box<slot></slot>${this.id === 'outer' ? html`<test-box id="shadow"></test-box>` : ''}`;
  }
}
customElements.define('test-box', Box);

const order = (name) => log.filter(([each]) => each === name).map(([, id]) => id);

describe('Renderable', () => {
  beforeEach(() => (log.length = 0));

  it('renders parents first and finishes children first, whichever was defined first', async () => {
    const page = await fixture('<div></div>');
    const escaped = eventsOf(page, 'mu-render', 'mu-after-render', 'mu-box-ready');
    page.innerHTML =
      '<test-late id="outer"><p><test-box id="middle"><test-box id="inner"></test-box></test-box></p></test-late>';
    customElements.define('test-late', class extends Box {});
    await until(() => order('box-ready').length === 4);
    const light = (name) => order(name).filter((id) => id !== 'shadow');
    expect(light('render')).to.eql(['outer', 'middle', 'inner']);
    expect(light('after-render')).to.eql(['inner', 'middle', 'outer']);
    expect([order('render')[0], order('after-render')[3], escaped]).to.eql(['outer', 'outer', []]);
  });

  it('puts the render off when mu-before-render is cancelled', async () => {
    const box = new Box();
    box.addEventListener('mu-before-render', (event) => event.preventDefault(), { once: true });
    await fixture(box);
    expect([box.shadowRoot.textContent, order('render')]).to.eql(['', []]);
    box.requestUpdate();
    await until(() => order('after-render').length === 1);
    expect(box.shadowRoot.textContent).to.equal('Box');
  });

  it('is box-ready only once it has a size, even if it is inline', async () => {
    const page = await fixture(
      '<div hidden><test-box id="a"></test-box><test-box id="b" style="display: inline"></test-box></div>',
    );
    await frames();
    expect([order('after-render'), order('box-ready')]).to.eql([['a', 'b'], []]);
    page.hidden = false;
    await until(() => order('box-ready').length === 2);
  });

  it('lets go of listeners when it is disconnected, and has them once after a move', async () => {
    const page = await fixture('<div><test-box id="a"></test-box></div>');
    const box = page.firstChild;
    await box.updateComplete;
    page.append(box);
    window.dispatchEvent(new Event('ping'));
    box.remove();
    window.dispatchEvent(new Event('ping'));
    expect([order('ping'), order('render')]).to.eql([['a'], ['a']]);
  });
});
