import { expect } from '@open-wc/testing';
import { limits } from '../../../core/index.js';
import { eventsOf, expectAccessible } from '../../support/observe.js';
import { until } from '../../support/until.js';
import { click, drag, pointOf, press } from '../../support/user.js';
import { mountCells } from './cells-harness.js';
import { numbered } from './harness.js';

describe('mu-data-grid cell ranges', () => {
  it('selects by dragging, Shift-click and Shift with the arrows', async () => {
    const { grid, cell, range, all, cursor, settled } = await mountCells();
    await drag(cell(3, 2), cell(1, 1));
    await settled();
    expect([range(), all('[part~=cell-selected][aria-selected=true]').length]).to.eql([
      [
        [2, 3, 4],
        ['team', 'score'],
      ],
      6,
    ]);
    await expectAccessible(grid);
    await click(cell(4, 3), 'Shift');
    expect([range(), cursor()]).to.eql([
      [
        [4, 5],
        ['score', 'born'],
      ],
      [3, 2],
    ]);
    await press('ArrowUp', 'Shift+ArrowUp', 'Shift+ArrowLeft');
    expect(range()).to.eql([
      [2, 3],
      ['team', 'score'],
    ]);
    await press('Control+a');
    expect(range().map(({ length }) => length)).to.eql([5, 6]);
    await press('Escape');
    expect(range()).to.eql([[3], ['score']]);
  });

  it('scrolls while a drag is beyond the edge', async () => {
    const { grid, cell } = await mountCells({}, { data: numbered(500) });
    const below = [pointOf(cell(0, 0))[0], grid.getBoundingClientRect().bottom + 80];
    await drag(cell(0, 0), below, () => until(() => grid.range.records.length > 20));
    expect(grid.range.records[0].id).to.equal(0);
  });

  it("copies in the grid's locale, guards formulas, and pastes the same back", async () => {
    const { cell, store, clipboard, values } = await mountCells({ locale: 'de-DE' });
    store.getAt(0).set({ name: '=SUM(A1)', team: 'a\tb\n"c"', score: -1234.5, pace: 245 });
    await click(cell(0, 0));
    await press('Shift+End', 'Shift+ArrowLeft', 'Control+c');
    expect(await clipboard()).to.equal(`'=SUM(A1)\t"a\tb\n""c"""\t-1234,5\t05.03.1990\t4:05`);
    await press('ArrowDown', 'Control+v');
    expect(store.getAt(1).data).to.eql({ ...store.getAt(0).data, id: 2 });
    await press('ArrowDown', 'ArrowRight', 'Control+x');
    expect([values('team')[2], await clipboard()]).to.eql([null, 'Red']);
  });

  it('pastes what Excel and Google Sheets write, as one change and one step', async () => {
    const { cell, store, paste, values, range } = await mountCells({}, { sorters: 'name' });
    let changes = 0;
    store.on('datachanged', () => changes++);
    await click(cell(0, 0));
    await paste('zz\t"two\nlines"\t$1,234.50 \t3/5/2024\r\nzy\t5" nail\t(7)\t\r\n');
    expect([2, 4].map((id) => Object.values(store.getById(id).data).slice(1, 5))).to.eql([
      ['zz', 'two\nlines', 1234.5, new Date(2024, 2, 5)],
      ['zy', '5" nail', -7, null],
    ]);
    expect(changes).to.equal(1);
    await press('Control+z');
    expect([store.updatedRecords, changes]).to.eql([[], 2]);
    await press('ArrowRight');
    await paste('"Quoted" team\n\nLast');
    expect([values('team'), range()]).to.eql([
      ['"Quoted" team', null, 'Last', 'Red', 'Red'],
      [[2, 4, 5], ['team']],
    ]);
  });

  it('reports every cell that it refuses, and takes the others', async () => {
    const { cell, store, paste, reports, part, all, settled } = await mountCells();
    await click(cell(4, 0));
    await paste('\tGold\tmany\t1/2/2003\t5:00\t99\textra\nbelow');
    await settled();
    expect(reports[0].detail.refused.map(({ field, reason, text }) => `${field} ${reason} ${text}`)).to.eql([
      'score invalid many',
      'id read-only 99',
      'undefined outside extra',
      'name invalid ',
      'name outside below',
    ]);
    expect(Object.keys(store.getAt(4).modified)).to.eql(['team', 'born', 'pace']);
    expect(part('notice').textContent).to.equal('5 cells were not changed. Score: "many" is not a number');
    expect(all('[part~=cell-refused]').length).to.equal(3);
  });

  it('refuses to paste or clear more cells than the limit, and changes nothing', async () => {
    const { grid, cell, paste, part } = await mountCells();
    const reports = eventsOf(grid, 'mu-range-edit');
    const { pasteCells } = limits;
    limits.pasteCells = 2;
    try {
      await click(cell(0, 1));
      await paste('a\nb\nc\nd');
      await until(() => reports.length === 1);
      await drag(cell(0, 1), cell(2, 1));
      await press('Delete');
      const refusal = 'Nothing was changed: the limit is 2 cells at a time.';
      expect(reports.map(({ detail }) => detail.error)).to.eql([refusal, refusal]);
      expect([part('notice').textContent, grid.store.updatedRecords.length]).to.eql([refusal, 0]);
      await click(cell(0, 1));
      await paste('a\nb');
      await until(() => grid.store.updatedRecords.length === 2);
    } finally {
      limits.pasteCells = pasteCells;
    }
  });

  it('repeats a value over a range and clears it, passing over group headers', async () => {
    const { cell, paste, values } = await mountCells({}, { groupField: 'team' });
    await drag(cell(2, 2), cell(5, 2));
    await paste('7');
    expect(values('score')).to.eql([20, 7, 7, 7, 20]);
    await press('Delete');
    expect(values('score')).to.eql([20, null, null, null, 20]);
  });

  it('fills series and copies by the handle and by key', async () => {
    const { cell, paste, part, values, settled } = await mountCells();
    await click(cell(0, 1));
    await paste('A\t0.1\t1/15/2024\nB\t0.2\t2/15/2024');
    await settled();
    await drag(part('fill-handle'), cell(4, 3));
    expect([values('team').join(''), values('score'), values('born')[4]]).to.eql([
      'ABABA',
      [0.1, 0.2, 0.3, 0.4, 0.5],
      new Date(2024, 4, 15),
    ]);
    await press('Control+d');
    expect(values('team').join('')).to.equal('AAAAA');
    await press('Control+z', 'Control+z');
    expect(values('score').slice(2)).to.eql([null, 3, 20]);
  });

  it('loads the rows of a buffered store that a paste reaches', async () => {
    const config = { data: undefined, proxy: { url: '/__rows/100000' }, buffered: true, autoLoad: true };
    const { cell, store, paste, reports } = await mountCells({}, config);
    await click(await until(() => cell(0, 1)));
    await paste(
      numbered(250)
        .map(({ id }) => `Team ${id}`)
        .join('\n'),
    );
    await until(() => reports.length > 0);
    expect([reports[0].detail.written, store.getById(249).get('team')]).to.eql([250, 'Team 249']);
  });
});
