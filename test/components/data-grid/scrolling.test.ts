import { expect } from '@open-wc/testing';
import { until } from '../../support/until.js';
import { click, drag, focused, moveTo, press, wheel } from '../../support/user.js';
import { mount, numbered } from './harness.js';

const { now } = performance;
afterEach(() => (performance.now = now));

const MILLION = numbered(1_000_000);
const wide = () =>
  Array.from({ length: 50 }, (_, row) =>
    Object.fromEntries(Array.from({ length: 500 }, (_, column) => [`c${column}`, `${row}:${column}`])),
  );

function isWithin(element, container) {
  const [inner, outer] = [element.getBoundingClientRect(), container.getBoundingClientRect()];
  return inner.left >= outer.left - 1 && inner.right <= outer.right + 1;
}

describe('scrolling mu-data-grid', () => {
  it('draws only the rows in view, and makes no records for them', async () => {
    const { grid, all } = await mount({ data: MILLION });
    expect(all('[part~=row]').length).to.be.below(25);
    expect(grid.store.collection.table.records.size).to.equal(0);
  });

  it('keeps its place when the language changes', async () => {
    const { grid, inSight } = await mount({ data: numbered(2000) });
    grid.scrollToRow(1500, { block: 'start' });
    await until(() => inSight()[0] === 1500);
    grid.lang = 'de-CH';
    await until(() => grid.store.collection.locale === 'de-CH');
    await grid.updateComplete;
    expect(inSight()[0]).to.equal(1500);
  });

  it('moves one row for one row of wheel, anywhere in a million', async () => {
    const { grid, inSight } = await mount({ data: MILLION });
    for (const start of [0, 500_000, 999_000]) {
      grid.scrollToRow(start, { block: 'start' });
      await until(() => inSight()[0] === start);
      await wheel(grid, 96);
      await until(() => inSight()[0] === start + 3);
      await wheel(grid, 3200);
      await until(() => inSight()[0] === start + 103);
    }
  });

  it('reaches both ends of a million by wheel', async () => {
    const { grid, inSight } = await mount({ data: MILLION });
    // A scroll counts as the wheel's only if it comes soon after it, so the clock stands still.
    performance.now = () => 0;
    for (const [start, delta, last] of [
      [997_000, 8000, 999_999],
      [3000, -8000, 0],
    ]) {
      grid.scrollToRow(start, { block: 'start' });
      await until(() => inSight()[0] === start);
      while (!inSight().includes(last)) {
        const [top] = inSight();
        await wheel(grid, delta);
        await until(() => inSight().includes(last) || inSight()[0] === top + delta / 32);
      }
      expect(inSight()).to.have.length(10);
    }
  });

  it('reaches the middle and the last of a million by scrollbar', async () => {
    const { scroller, inSight } = await mount({ data: MILLION });
    const { right, top, bottom } = scroller.getBoundingClientRect();
    const middle = [right - 5, (top + bottom) / 2];
    // Chromium takes one move of a thumb in a frame and drops the others, so the hand lingers at its goal.
    const linger = (point, hasArrived) => () => until(async () => (await moveTo(point), hasArrived()));
    const end = [right - 5, bottom + 30];
    await drag(
      [right - 5, top + 17],
      middle,
      linger(middle, () => Math.abs(inSight()[0] - 500_000) < 50_000),
    );
    await drag(
      middle,
      end,
      linger(end, () => inSight().at(-1) === 999_999),
    );
    expect(inSight()).to.have.length(10);
  });

  it('reaches the last of a million by key, a row at a time', async () => {
    const { grid, inSight } = await mount({ data: MILLION });
    grid.focus();
    await press('Control+End', 'PageUp', 'PageUp', 'ArrowUp');
    expect(focused().textContent).to.equal('Row 999978');
    expect(inSight()).to.include(999_978);
  });

  it('puts a row where scrollToRow says', async () => {
    const { grid, inSight, settled } = await mount({ data: MILLION });
    const steps = [
      [700_000, 'start', 700_000],
      [700_005, 'nearest', 700_000],
      [300_000, 'end', 299_991],
      [300_020, 'nearest', 300_011],
      [50, 'center', 46],
      [5e6, 'start', 999_990],
    ];
    for (const [index, block, first] of steps) {
      grid.scrollToRow(index, { block });
      await settled();
      expect(inSight()[0], `${index} ${block}`).to.equal(first);
    }
  });

  for (const dir of ['ltr', 'rtl']) {
    it(`reaches each end of 500 columns, ${dir}`, async () => {
      const { grid, scroller, cell, row, header } = await mount({ data: wide() }, '', `dir="${dir}"`);
      expect(row(0).children.length).to.be.below(20);
      await wheel(grid, 0, dir === 'ltr' ? 1e6 : -1e6);
      await until(() => cell(0, 499) && isWithin(cell(0, 499), scroller));
      expect(cell(0, 499).textContent).to.equal('0:499');
      expect(header('C499').getBoundingClientRect().left).to.equal(cell(0, 499).getBoundingClientRect().left);
      await click(cell(1, 498));
      for (const [key, text] of [
        ['Home', '1:0'],
        ['End', '1:499'],
      ]) {
        await press(key);
        expect(focused().textContent).to.equal(text);
        expect(isWithin(focused(), scroller), key).to.be.true;
      }
    });
  }

  it('keeps the focus when its column scrolls away', async () => {
    const { grid, cell, cursor } = await mount({ data: wide() });
    await click(cell(1, 1));
    await wheel(grid, 0, 1e6);
    await until(() => cell(0, 499));
    expect(cursor()).to.eql([1, 1]);
  });

  const upheavals = {
    hidden: async ({ grid, settled }) => {
      grid.hidden = true;
      await settled();
      grid.hidden = false;
    },
    'moved in the DOM': ({ grid, page }) => page.prepend(grid),
    'taken out and put back': async ({ grid, page, settled }) => {
      grid.remove();
      await settled();
      page.append(grid);
    },
    zoomed: ({ grid }) => (grid.style.zoom = '1.5'),
    'given higher rows': ({ grid }) => (grid.rowHeight = 40),
    resized: ({ grid }) => (grid.style.height = '500px'),
  };
  for (const [name, upset] of Object.entries(upheavals)) {
    it(`keeps its place when it is ${name}`, async () => {
      for (const [data, start] of [
        [MILLION, 654_321],
        [numbered(1000), 600],
      ]) {
        const harness = await mount({ data });
        const { grid, inSight, settled, row, scroller } = harness;
        grid.scrollToRow(start, { block: 'start' });
        await settled();
        await upset(harness);
        await settled();
        await settled();
        expect(inSight()[0]).to.equal(start);
        const gap =
          scroller.getBoundingClientRect().bottom - row(inSight().at(-1)).getBoundingClientRect().bottom;
        expect(gap).to.be.below(row(start).getBoundingClientRect().height);
        harness.page.remove();
      }
    });
  }

  it('shows rows that it was given, and a place that it was sent to, while hidden', async () => {
    const { grid, inSight } = await mount({ data: numbered(1000) }, '', 'hidden');
    grid.scrollToRow(500, { block: 'start' });
    grid.hidden = false;
    await until(() => inSight()[0] === 500);
    expect(inSight()).to.have.length(10);
  });

  it('fits its rows when it has no height, up to a limit', async () => {
    const { grid, scroller, inSight, settled } = await mount({ data: numbered(3) });
    grid.style.height = '';
    await settled();
    expect(inSight()).to.eql([0, 1, 2]);
    expect(scroller.scrollHeight).to.equal(scroller.clientHeight);
    grid.data = MILLION;
    await settled();
    expect(grid.offsetHeight).to.be.within(300, innerHeight);
  });

  it('draws once a frame however many changes come', async () => {
    let calls = 0;
    const renderer = (value) => (calls++, value);
    const { grid, cell, settled } = await mount({
      data: numbered(5),
      columns: [{ field: 'name', renderer }],
    });
    calls = 0;
    for (let step = 0; step < 100; step++) grid.store.getAt(0).set('name', `Step ${step}`);
    await settled();
    expect([calls, cell(0, 0).textContent]).to.eql([1, 'Step 99']);
  });
});
