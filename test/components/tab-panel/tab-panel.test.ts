import { expect } from '@open-wc/testing';
import { boxOf, focusName, isReachable, mount, partOf, partsOf } from '../../support/controls.js';
import { eventsOf, expectAccessible, logged } from '../../support/observe.js';
import { until } from '../../support/until.js';
import { click, frames, press } from '../../support/user.js';
import '../../../components/data-grid/index.js';
import '../../../components/dataview/index.js';

const TABS = `<mu-tab-panel label=Files style="height: 300px">
  <div id=a heading=A closable><input id=field aria-label=Name></div><div id=off heading=Off disabled></div>
  <div id=b heading=B closable icon=file><template><p>Lazy</p></template></div>
  <mu-data-grid id=grid heading=C label=Rows></mu-data-grid></mu-tab-panel>`;

describe('mu-tab-panel', () => {
  it('chooses a short tab that is clicked in the middle, and does not close it', async () => {
    const { box } = await mount(
      '<mu-tab-panel><p heading=A></p><p id=short heading=I closable></p></mu-tab-panel>',
    );
    await click(box.shadowRoot.querySelectorAll('[role=tab]')[1]);
    expect(box.activeTab.id).to.equal('short');
  });

  it('leaves a dataview its template', async () => {
    const { view } = await mount(
      '<mu-tab-panel><mu-dataview id=view heading=A><template>Dear {name}</template></mu-dataview></mu-tab-panel>',
    );
    view.data = [{ name: 'Ada' }];
    const item = () => view.shadowRoot.querySelector('[part~=item]');
    await until(item);
    expect(item().textContent).to.equal('Dear Ada');
  });

  it('switches by arrows, and makes lazy content once', async () => {
    const { box, a, b } = await mount(TABS);
    const changes = eventsOf(box, 'mu-tab-change');
    await click(partOf(box, 'tab-text'));
    expect(b.querySelector('p')).to.be.null;
    await press('ArrowRight', 'End', 'ArrowRight', 'ArrowRight');
    expect(changes.map(({ detail }) => detail.tab.id)).to.eql(['b', 'grid', 'a', 'b']);
    expect([b.innerText, a.checkVisibility(), focusName()]).to.eql(['Lazy', false, 'B']);
    await expectAccessible(box);
  });

  it('closes by Delete and by the cross, unless refused, and keeps the focus', async () => {
    const { box, a, b, field } = await mount(TABS);
    box.addEventListener('mu-before-tab-close', (event) => event.preventDefault(), { once: true });
    a.addEventListener('mu-before-close', (event) => event.preventDefault(), { once: true });
    await click(partOf(box, 'tab-text'));
    await press('Delete', 'Delete');
    expect(field.isConnected).to.be.true;
    await press('Delete');
    expect([a.isConnected, focusName()]).to.eql([false, 'B']);
    await click(partOf(box, 'tab-close'));
    await press('Delete');
    expect([b.isConnected, box.activeTab.id, focusName()]).to.eql([false, 'grid', 'C']);
  });

  it('stays on its tab if the change is refused', async () => {
    const { box } = await mount(TABS);
    box.addEventListener('mu-before-tab-change', (event) => event.preventDefault());
    await click(partsOf(box, 'tab')[3]);
    expect([box.activeTab.id, focusName()]).to.eql(['a', 'A']);
  });

  it('is filled by a grid, which keeps its scroll position while away', async () => {
    const { box, grid } = await mount(TABS);
    grid.data = Array.from({ length: 1000 }, (_, id) => ({ id }));
    box.activeTab = 'grid';
    await frames();
    expect(boxOf(grid).toJSON()).to.eql(boxOf(partsOf(box, 'pane')[3]).toJSON());
    grid.scrollToRow(500);
    for (const tab of [0, grid]) {
      box.activeTab = tab;
      await frames(3);
    }
    expect(isReachable(grid.shadowRoot.querySelector('[aria-rowindex="500"]'))).to.be.true;
  });

  it('follows its children, and warns of an unknown tab', async () => {
    const { box, a, b } = await mount(TABS);
    a.hidden = true;
    b.setAttribute('heading', '<i>');
    box.append(b);
    await frames();
    expect(partsOf(box, 'tab-text').map((each) => each.textContent)).to.eql(['Off', 'C', '<i>']);
    const warnings = await logged('warn', () => ((box.activeTab = 'nope'), frames()));
    expect([warnings.length, box.activeTab.id]).to.eql([1, 'b']);
  });

  for (const dir of ['ltr', 'rtl']) {
    it(`lists tabs that do not fit in a menu, and scrolls to the one chosen (${dir})`, async () => {
      const tabs = Array.from({ length: 12 }, (_, index) => `<p heading="Document ${index}"></p>`).join('');
      const { box } = await mount(`<mu-tab-panel dir=${dir} style="width: 300px">${tabs}</mu-tab-panel>`);
      await click(await until(() => partOf(box, 'more')));
      await press('End', 'Enter');
      await until(() => isReachable(partOf(box, 'tab-selected')));
      expect(focusName()).to.equal('Document 11');
      box.before(Object.assign(document.createElement('button'), { id: 'before' }));
      await press('Shift+Tab');
      expect(focusName()).to.equal('before');
    });
  }
});
