import { expect } from '@open-wc/testing';
import { defineGridFeature } from '../../../components/data-grid/index.js';
import { logged } from '../../support/observe.js';
import { until } from '../../support/until.js';
import { click, press } from '../../support/user.js';
import { mount, numbered, people } from './harness.js';

const onAttribute = (name, definition) =>
  defineGridFeature(name, { wanted: (grid) => grid.hasAttribute(name), ...definition });

async function errorsDuring(act) {
  const [errors, { onerror }] = [[], window];
  window.onerror = (message) => errors.push(message) > 0;
  await act().finally(() => (window.onerror = onerror));
  return errors;
}

describe("a page's own feature of the grid", () => {
  it('comes and goes with its attribute, also if it is defined after the grid', async () => {
    const { grid, all, cell } = await mount({ data: people(), columns: ['name', 'score'] }, '', 'late');
    const ends = [];
    onAttribute('late', {
      create(_, signal) {
        signal.addEventListener('abort', () => ends.push('end'));
        const drawCell = ({ element, column, record, value }) =>
          element.classList.toggle('marked', column.field === 'score' && value === 20 && record.id === 2);
        return { styles: '.marked { color: rgb(1, 2, 3) }', drawCell };
      },
    });
    await until(() => all('.marked').length > 0);
    expect([all('.marked'), getComputedStyle(cell(1, 1)).color]).to.eql([[cell(1, 1)], 'rgb(1, 2, 3)']);
    grid.removeAttribute('late');
    await until(() => all('.marked').length === 0);
    expect(ends).to.eql(['end']);
  });

  it('is loaded for a column that has its option, and leaves no mark on the headers of groups', async () => {
    const drawCell = ({ element, column, record }) =>
      (element.dataset.tone = `${column.config.tone} ${record.id}`);
    defineGridFeature('tone', {
      columnOptions: ['tone'],
      load: async () => ({ create: () => ({ drawCell }) }),
    });
    const store = {
      data: numbered(400).map((row) => ({ ...row, ten: Math.floor(row.id / 3) })),
      groupField: 'ten',
    };
    const { grid, all, cell, settled } = await mount(
      { store },
      '<mu-column field="name" tone="warm"></mu-column>',
    );
    expect(await until(() => cell(1, 0)?.dataset.tone)).to.equal('warm 0');
    grid.scrollToRow(301);
    await settled();
    expect(all('[part~=group-row] [data-tone]')).to.eql([]);
  });

  it('has menu entries in the language of the page, and a state that is saved', async () => {
    onAttribute('starred', {
      texts: { de: { 'Star {column}': '{column} markieren' } },
      create(context) {
        let star;
        return {
          drawHeader: ({ element, column }) => element.classList.toggle('star', column.id === star),
          menuEntries: ({ id, text }) => [
            {
              text: context.say('Star {column}', { column: text }),
              run: () => ((star = id), context.repaint()),
            },
          ],
          saveState: () => star,
          restoreState: (state) => (star = state),
        };
      },
    });
    const open = () =>
      mount({ data: people(), columnMenu: true, stateId: 'starred' }, '', 'starred lang="de"');
    try {
      const first = await open();
      first.header('Team').focus();
      await press('Alt+ArrowDown');
      await click(
        await until(() =>
          first.all('mu-menu-item').find(({ textContent }) => textContent === 'Team markieren'),
        ),
      );
      await until(() => localStorage.getItem('mullion-grid:starred'));
      expect(first.grid.state.features).to.eql({ starred: 'team' });
      const second = await open();
      expect((await until(() => second.all('.star')[0])).textContent).to.equal('Team');
    } finally {
      localStorage.removeItem('mullion-grid:starred');
    }
  });

  it("follows its column's attribute, and has its state again after a time without the column", async () => {
    defineGridFeature('limit', {
      columnOptions: ['upperLimit'],
      create(context) {
        let note;
        context.host.onnote = (text) => ((note = text), context.repaint());
        return {
          drawHeader: ({ element, column }) => (element.title = `${column.config.upperLimit} ${note}`),
          saveState: () => note,
          restoreState: (state) => (note = state),
        };
      },
    });
    const saved = () => JSON.parse(localStorage.getItem('mullion-grid:limit'));
    try {
      const columns = '<mu-column field="name"></mu-column><mu-column field="score"></mu-column>';
      const { grid, header } = await mount({ data: people(), stateId: 'limit' }, columns);
      const score = grid.lastElementChild;
      score.setAttribute('upper-limit', '5');
      await until(() => header('Score').title === '5 undefined');
      const atFirst = grid.state;
      grid.onnote('kept');
      await until(() => saved()?.features);
      grid.state = { version: 1, columns: [{ id: 'name' }, { id: 'score', hidden: true }] };
      await until(() => saved().columns?.length);
      expect(saved().features).to.eql({ limit: 'kept' });
      grid.state = { version: 1, columns: [{ id: 'name' }, { id: 'score' }] };
      await until(() => header('Score')?.title === '5 kept');
      grid.state = atFirst;
      await until(() => header('Score').title === '5 undefined' && !saved().features);
    } finally {
      localStorage.removeItem('mullion-grid:limit');
    }
  });

  it('is named if its state is no JSON, and the rest of the state is saved', async () => {
    const circle = {};
    circle.self = circle;
    onAttribute('circular', { create: () => ({ saveState: () => circle }) });
    try {
      const warnings = await logged('warn', async () => {
        const { header } = await mount({ data: people(), stateId: 'circular' }, '', 'circular');
        await click(header('Team'));
        await until(() => localStorage.getItem('mullion-grid:circular')?.includes('team'));
      });
      expect(String(warnings)).to.match(/^Grid feature "circular": its state is not saved/);
    } finally {
      localStorage.removeItem('mullion-grid:circular');
    }
  });

  it('is left out if its create is async', async () => {
    onAttribute('eventual', { create: async () => ({}) });
    const errors = await errorsDuring(() => mount({ data: people() }, '', 'eventual'));
    expect(String(errors)).to.match(/"eventual" is left out: its create is async/);
  });

  it('is reported once and left out if it throws', async () => {
    onAttribute('broken', {
      create: () => ({
        drawCell: () => {
          throw new Error('No colour');
        },
      }),
    });
    const errors = await errorsDuring(async () => {
      const { column, settled } = await mount({ data: people(), columns: ['team'] }, '', 'broken');
      await settled();
      expect(column(0)).to.eql(['Red', 'Blue', 'Red', 'Blue', 'Red']);
    });
    expect(errors.map((text) => text.replace(/^.*Error: /, ''))).to.eql([
      'Grid feature "broken" is left out: No colour',
    ]);
  });

  it('is refused if its name is taken or nothing makes it, and a wrong option of a column is named', async () => {
    expect(() => defineGridFeature('editing', { create: () => ({}) })).to.throw('is defined already');
    expect(() => defineGridFeature('idle', {})).to.throw('either create or load');
    const warnings = await logged('warn', () =>
      mount({ data: people(), columns: [{ field: 'name', editible: true }] }),
    );
    expect(warnings.join()).to.match(/"editible".*"editable"/);
  });
});
