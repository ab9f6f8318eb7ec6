import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { seriesFrom } from '../../../components/data-grid/features/ranges/series.js';
import { Store } from '../../../core/index.js';
import { click, press, type } from '../../support/user.js';
import { mountCells } from './cells-harness.js';

const goOn = (values, count, locale) =>
  Array.from({ length: count }, (_, at) => seriesFrom(values, locale)(values.length + at));

describe('a fill', () => {
  it('goes on in exact decimals at any magnitude', () => {
    const whole = fc.integer({ min: -1e9, max: 1e9 });
    fc.assert(
      fc.property(
        whole,
        whole,
        fc.integer({ min: -25, max: 25 }),
        fc.integer({ min: -50, max: 50 }),
        (first, step, exponent, place) => {
          const at = (each) => Number(`${first + each * step}e${exponent}`);
          expect(seriesFrom([at(0), at(1)])(place)).to.equal(at(place));
        },
      ),
      { seed: 3 },
    );
    expect(Object.is(goOn([-0.2, -0.1], 1)[0], 0)).to.equal(true);
  });

  it('knows the ends of months, days that some months lack, and times of day', () => {
    const on = (month, day, hour = 0) => new Date(2024, month - 1, day, hour);
    expect(goOn([on(1, 31), on(2, 29)], 2)).to.eql([on(3, 31), on(4, 30)]);
    expect(goOn([on(1, 30), on(2, 29)], 2)).to.eql([on(3, 30), on(4, 30)]);
    expect(goOn([on(3, 31), on(6, 30)], 2)).to.eql([on(9, 30), on(12, 31)]);
    expect(goOn([on(1, 15, 9), on(2, 15, 9)], 2)).to.eql([on(3, 15, 9), on(4, 15, 9)]);
    expect(goOn([on(1, 15, 9), on(1, 15, 11)], 1)).to.eql([on(1, 15, 13)]);
  });

  it('knows months by name', () => {
    expect(goOn(['Nov', 'Dec'], 2)).to.eql(['Jan', 'Feb']);
    expect(goOn(['Oktober 2024', 'Dezember 2024'], 1, 'de')).to.eql(['Februar 2025']);
    expect(goOn(['2024-11', '2024-12'], 1)).to.eql(['2025-01']);
    expect(goOn(['May', 'Ann'], 2)).to.eql(['May', 'Ann']);
  });
});

describe('typed and pasted values', () => {
  it('read 35% as 0.35, and in a percent column 35 too', async () => {
    const columns = [
      { field: 'score', editable: true },
      { id: 'share', field: 'score', editable: true, format: { style: 'percent' } },
    ];
    const { cell, paste, values, editorAt, clipboard } = await mountCells({ columns });
    await click(cell(0, 0));
    await type('35%');
    await press('Enter');
    await click(cell(1, 1));
    await type('7');
    await press('Enter', 'ArrowDown');
    await paste('57\n-1.1%');
    expect(values('score').slice(0, 4)).to.eql([0.35, 0.07, 0.57, -0.011]);
    await click(cell(2, 1));
    await press('Enter');
    expect((await editorAt(2, 1)).value).to.equal('57%');
    await press('Escape', 'Control+c');
    expect(await clipboard()).to.equal('57%');
  });

  it('are what was copied, even where text cannot tell', async () => {
    const odd = [7, '7', '', null, true, ' x ', 'a\r\nb', "'=1", 0.1 * 3, ['p', 'q']];
    const store = new Store({ fields: ['a', 'b'], data: odd.map((a) => ({ a, b: 'old' })) });
    const { cell } = await mountCells({
      store,
      columns: ['a', 'b'].map((field) => ({ field, editable: true })),
    });
    await click(cell(0, 0));
    await press('Control+Space', 'Control+c', 'Control+v');
    expect(store.updatedRecords).to.eql([]);
    await press('ArrowRight', 'Control+v');
    expect([...store].map((record) => record.get('b'))).to.eql(odd);
  });
});
