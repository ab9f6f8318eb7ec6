import { expect } from '@open-wc/testing';
import { strFromU8, unzipSync } from 'fflate';
import { Store, defineFieldType, limits } from '../../../core/index.js';
import { click } from '../../support/user.js';
import { mount, numbered, people } from './harness.js';

const linesOf = async (blob) => (await blob.text()).split('\r\n').slice(0, -1);
const failureOf = (promise) =>
  promise.then(
    () => expect.fail('It did not fail.'),
    (error) => error,
  );

/** The cells of a workbook's sheet, as `type:content`. */
async function cellsOf(blob) {
  const files = unzipSync(new Uint8Array(await blob.arrayBuffer()));
  const documents = Object.entries(files).map(([path, bytes]) => [
    path,
    new DOMParser().parseFromString(strFromU8(bytes), 'text/xml'),
  ]);
  expect(documents.filter(([, each]) => each.querySelector('parsererror'))).to.eql([]);
  const sheet = Object.fromEntries(documents)['xl/worksheets/sheet1.xml'];
  expect(sheet.querySelector('f')).to.equal(null);
  const kind = (cell) => cell.getAttribute('t') ?? (cell.hasAttribute('s') ? 'date' : 'n');
  return [...sheet.querySelectorAll('row')].map((row) =>
    [...row.children].map((cell) => `${kind(cell)}:${cell.textContent}`),
  );
}

describe('exporting mu-data-grid', () => {
  it('writes the visible columns in their order, sorted and filtered, for Excel', async () => {
    const { grid } = await mount({ data: people(), checkboxes: true });
    grid.updateColumn('id', { hidden: true });
    grid.moveColumn('born', 0);
    grid.store.sort('name');
    grid.store.filter({ property: 'team', value: 'Red' });
    const blob = await grid.export('csv');
    expect([...new Uint8Array(await blob.arrayBuffer(), 0, 3)]).to.eql([0xef, 0xbb, 0xbf]);
    expect(await linesOf(blob)).to.eql([
      'Born,Name,Team,Score',
      '1979-07-14,Carl,Red,20',
      '2001-01-01,Émile,Red,',
      '1990-03-05,Zoë,Red,1234.5',
    ]);
    grid.locale = 'de';
    expect((await linesOf(await grid.export('csv'))).at(-1)).to.equal('1990-03-05;Zoë;Red;"1234,5"');
  });

  it('keeps formulas as text and negative numbers as numbers, in both formats', async () => {
    const data = [
      { '=h': '=1+1', n: -5 },
      { '=h': '@SUM(A1), "x"\n<b>&\u0001_x0041_', n: -0.5 },
    ];
    const { grid } = await mount({ data });
    expect(await linesOf(await grid.export('csv'))).to.eql([
      "'=h,N",
      "'=1+1,-5",
      `"'@SUM(A1), ""x""\n<b>&\u0001_x0041_",-0.5`,
    ]);
    expect((await cellsOf(await grid.export('xlsx'))).slice(1)).to.eql([
      ['inlineStr:=1+1', 'n:-5'],
      ['inlineStr:@SUM(A1), "x"\n<b>&_x0001__x005F_x0041_', 'n:-0.5'],
    ]);
  });

  it('gives xlsx typed values, and a custom type or an unreadable value as it shows', async () => {
    defineFieldType('secs', { extend: 'int', format: (value) => `${value} s` });
    const types = {
      day: 'date',
      at: 'date',
      old: 'date',
      ok: 'boolean',
      zip: 'string',
      lap: 'secs',
      age: 'int',
    };
    const row = {
      day: '2024-03-05',
      at: '2024-03-05T18:00',
      old: '1850-01-02',
      ok: true,
      zip: '00501',
      lap: 9,
      age: 'n/a',
    };
    const store = new Store({
      fields: Object.entries(types).map(([name, type]) => ({ name, type })),
      data: [row],
    });
    const { grid } = await mount({ store });
    expect((await cellsOf(await grid.export('xlsx')))[1]).to.eql([
      'date:45356',
      'date:45356.75',
      'inlineStr:1850-01-02',
      'b:1',
      'inlineStr:00501',
      'inlineStr:9 s',
      'inlineStr:n/a',
    ]);
  });

  it('writes the selected rows, or cells', async () => {
    const { grid, cell, settled } = await mount({
      data: people(),
      columns: ['id', 'name', 'team'],
      selectionMode: 'multi',
    });
    grid.selection = [grid.store.getAt(3), grid.store.getAt(0)];
    expect(await linesOf(await grid.export('csv', { selection: true }))).to.eql([
      'ID,Name,Team',
      '1,Zoë,Red',
      '4,Bea,Blue',
    ]);
    grid.selectionMode = 'cell';
    await settled();
    await click(cell(1, 1));
    await click(cell(2, 2), 'Shift');
    expect(await linesOf(await grid.export('csv', { selection: true }))).to.eql([
      'Name,Team',
      'adam,Blue',
      'Émile,Red',
    ]);
  });

  it('writes all rows of a buffered store', async () => {
    const { grid } = await mount({
      store: { proxy: { url: '/__rows/250' }, buffered: true, autoLoad: true },
    });
    const lines = await linesOf(await grid.export('csv'));
    expect([lines.length, lines.at(-1)]).to.eql([251, '249,Row 249']);
  });

  it('tells its progress, makes no records, and can be cancelled', async () => {
    const { grid } = await mount({ data: numbered(20_000) });
    const heard = [];
    await grid.export('xlsx', { onProgress: (progress) => heard.push(progress) });
    expect([heard.length > 2, heard.at(-1), grid.store.collection.table.records.size]).to.eql([
      true,
      { loaded: 20_000, total: 20_000 },
      0,
    ]);
    const controller = new AbortController();
    expect(
      (
        await failureOf(
          grid.export('csv', { signal: controller.signal, onProgress: () => controller.abort() }),
        )
      ).kind,
    ).to.equal('abort');
  });

  it('refuses what a sheet cannot hold, and an unknown format', async () => {
    const { grid } = await mount({ data: [{ a: 'x'.repeat(40_000) }, { a: '' }] });
    expect((await failureOf(grid.export('xlsx'))).message).to.contain('The cell A2 has 40000 characters');
    expect((await failureOf(grid.export('pdf'))).message).to.contain('no export format "pdf"');
    const { xlsxRows } = limits;
    limits.xlsxRows = 1;
    const { message } = await failureOf(grid.export('xlsx'));
    limits.xlsxRows = xlsxRows;
    expect(message).to.contain('limits.xlsxRows');
  });
});
