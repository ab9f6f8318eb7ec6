import { expect } from '@open-wc/testing';
import { eventsOf, expectAccessible } from '../../support/observe.js';
import { until } from '../../support/until.js';
import { click, frames, press } from '../../support/user.js';
import { boxOf, focusName, mount, part, rows } from '../window/harness.js';

describe('mu-panel', () => {
  it('is filled by a lone grid, until another child comes', async () => {
    const { panel, grid } = await mount(
      '<mu-panel id="panel" heading="Rows" frame style="height:300px"><div slot="top">Bar</div><mu-data-grid id="grid"></mu-data-grid></mu-panel>',
    );
    await Object.assign(grid, { data: rows(100) }).updateComplete;
    expect(boxOf(grid)).to.eql(boxOf(part(panel, 'body')));
    expect(boxOf(panel)[3]).to.equal(300);
    await expectAccessible(panel);
    panel.append('A note');
    await frames();
    expect(boxOf(grid)[0]).to.be.above(boxOf(part(panel, 'body'))[0]);
  });

  it('takes the height of a grid when it has none itself', async () => {
    const { inside, alone } = await mount(
      '<mu-panel><mu-data-grid id="inside"></mu-data-grid></mu-panel><mu-data-grid id="alone"></mu-data-grid>',
    );
    inside.data = alone.data = rows(5);
    await frames();
    expect(boxOf(inside)[3]).to.equal(boxOf(alone)[3] - 2);
  });

  for (const dir of ['ltr', 'rtl']) {
    it(`docks on four sides, ${dir}`, async () => {
      const docks = ['top', 'bottom', 'start', 'end'].map(
        (side) => `<div id="${side}" slot="${side}">${side}</div>`,
      );
      const { panel, top, bottom, start, end } = await mount(
        `<mu-panel id="panel" dir="${dir}">${docks.join('')}Text</mu-panel>`,
      );
      const edges = (element) => element.getBoundingClientRect();
      const body = edges(part(panel, 'body'));
      const [left, right] = dir === 'ltr' ? [start, end] : [end, start];
      for (const [dock, side, facing] of [
        [top, 'top', 'bottom'],
        [bottom, 'bottom', 'top'],
        [left, 'left', 'right'],
        [right, 'right', 'left'],
      ])
        expect(edges(dock)[facing], side).to.be.closeTo(body[side], 0.01);
    });
  }

  it('collapses to its header by mouse and key, unless a listener refuses', async () => {
    const { panel, field } = await mount(
      '<mu-panel id="panel" heading="A" collapsible style="height:300px"><input id="field" aria-label="Name"></mu-panel>',
    );
    const [tool, toggles] = [part(panel, 'tool-collapse'), eventsOf(panel, 'mu-toggle')];
    await click(tool);
    expect([tool.ariaExpanded, field.checkVisibility(), boxOf(panel)[3]]).to.eql(['false', false, 38]);
    await expectAccessible(panel);
    await press('Enter');
    expect([toggles.map(({ detail }) => detail.collapsed), boxOf(panel)[3]]).to.eql([[true, false], 300]);
    panel.addEventListener('mu-before-toggle', (event) => event.preventDefault());
    await press('Enter');
    expect(panel.collapsed).to.equal(false);
    field.focus();
    await Object.assign(panel, { collapsed: true }).updateComplete;
    expect(focusName()).to.equal('Expand');
  });

  it('closes, unless a listener refuses, and passes the focus on', async () => {
    const { panel } = await mount('<input><mu-panel id="panel" closable><input></mu-panel><input id="next">');
    panel.addEventListener('mu-before-close', (event) => event.preventDefault(), { once: true });
    await click(part(panel, 'tool-close'));
    expect(panel.hidden).to.equal(false);
    await press('Enter');
    expect([panel.checkVisibility(), focusName()]).to.eql([false, 'next']);
  });

  for (const action of ['hide', 'remove']) {
    it(`tells once of closing with close-action ${action}, however often it is asked`, async () => {
      const { panel } = await mount(`<mu-panel id="panel" close-action="${action}"></mu-panel>`);
      const events = eventsOf(panel, 'mu-before-close', 'mu-close');
      expect([panel.close(), panel.close()]).to.eql([true, true]);
      expect(events.map(({ type }) => type)).to.eql(['mu-before-close', 'mu-close']);
    });
  }

  it('lets keys scroll a body that has only text', async () => {
    const { panel } = await mount(
      `<mu-panel id="panel" style="height:100px">${'<p>Line</p>'.repeat(30)}</mu-panel>`,
    );
    await expectAccessible(panel);
    panel.focus();
    await press('Tab', 'End');
    await until(() => part(panel, 'body').scrollTop > 0);
  });
});
