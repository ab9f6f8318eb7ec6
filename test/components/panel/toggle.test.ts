import { expect } from '@open-wc/testing';
import '../../../components/index.js';
import { mount } from '../../support/controls.js';
import { eventsOf } from '../../support/observe.js';
import { until } from '../../support/until.js';
import { click, focused } from '../../support/user.js';

for (const tag of ['mu-panel', 'mu-field-set', 'mu-region']) {
  describe(`toggle() of ${tag}`, () => {
    const markup = `<div><${tag} id=host heading=More collapsible><input id=input aria-label=Name></${tag}></div>`;

    it('tells of a change, and keeps the focus in reach', async () => {
      const { host, input } = await mount(markup);
      const events = eventsOf(host, 'mu-before-toggle', 'mu-toggle');
      input.focus();
      expect([host.toggle(false), host.toggle(), host.toggle(true)]).to.eql([true, true, true]);
      expect(events.map(({ type, detail }) => [type, detail.collapsed])).to.eql([
        ['mu-before-toggle', true],
        ['mu-toggle', true],
      ]);
      await until(() => focused().ariaExpanded === 'false');
      expect(input.checkVisibility()).to.equal(false);
    });

    it('can be refused, for the user too', async () => {
      const { host } = await mount(markup);
      const asked = eventsOf(host, 'mu-before-toggle', 'mu-region-change');
      host.addEventListener('mu-before-toggle', (event) => event.preventDefault());
      await click(host.shadowRoot.querySelector('[part~=tool-collapse]'));
      expect([host.toggle(), host.collapsed, asked.length]).to.eql([false, false, 2]);
    });
  });
}
