import { expect } from '@open-wc/testing';
import { html } from 'lit';
import { Store, defineFieldType } from '../../../core/index.js';
import { eventsOf, logged, reported } from '../../support/observe.js';
import { until } from '../../support/until.js';
import { click, doubleClick, drag, moveTo, pointOf, press } from '../../support/user.js';
import { mount, people } from './harness.js';

const handleOf = (header) => header.querySelector('[part=resize-handle]');
const beside = (element, dx) => pointOf(element).map((at, axis) => (axis === 0 ? at + dx : at));

describe('the columns of mu-data-grid', () => {
  it('are inferred, and show values for the locale with numbers at the end', async () => {
    const { grid, headers, texts, cell, settled } = await mount({ data: people() });
    expect(headers()).to.eql(['ID', 'Name', 'Team', 'Score', 'Born']);
    expect(texts(0)).to.eql(['1', 'Zoë', 'Red', '1,234.5', 'Mar 5, 1990']);
    expect([1, 3].map((column) => getComputedStyle(cell(0, column)).textAlign)).to.eql(['start', 'end']);
    grid.locale = 'de';
    await settled();
    expect(texts(0).slice(3)).to.eql(['1.234,5', '05.03.1990']);
  });

  it('do not group the digits of ids and years', async () => {
    const { texts } = await mount({ data: [{ id: 12345, year: 2024, userId: 5000, paid: 5000 }] });
    expect(texts(0)).to.eql(['12345', '2024', '5000', '5,000']);
  });

  it('come from mu-column children, and follow changes to them', async () => {
    const children =
      '<mu-column field="name" text="Who" width="150"></mu-column><mu-column field="team"></mu-column>';
    const { grid, headers, header, settled } = await mount({ data: people() }, children);
    expect([headers(), header('Who').offsetWidth]).to.eql([['Who', 'Team'], 150]);
    grid.children[0].text = 'Person';
    grid.children[1].hidden = true;
    grid.append(Object.assign(document.createElement('mu-column'), { field: 'score' }));
    await settled();
    expect(headers()).to.eql(['Person', 'Score']);
  });

  it('are wide enough for their content by default', async () => {
    const data = [{ a: 'A value that is rather long', n: 123456789.25, 'A long heading here': 1 }];
    const { all } = await mount({ data });
    for (const each of all('[part~=cell], [part=header-text]'))
      expect(each.scrollWidth).to.be.at.most(each.clientWidth);
  });

  it('share the spare width by flex, down to their least width', async () => {
    const columns = [
      { field: 'id', width: 98 },
      { field: 'name', flex: 2 },
      { field: 'team', flex: 1, minWidth: 150 },
    ];
    const { grid, all, settled } = await mount({ data: people(), columns });
    const widths = () => all('[part~=header-cell]').map((each) => each.offsetWidth);
    expect(widths()).to.eql([98, 400, 200]);
    grid.style.width = '400px';
    await settled();
    expect(widths()).to.eql([98, 150, 150]);
  });

  it('sort on a click: ascending, descending, then not; Shift adds a key', async () => {
    const { grid, header, column, settled } = await mount({ data: people() });
    const sorts = eventsOf(grid, 'mu-sort-change');
    const steps = [
      ['Score', [], '42513'],
      ['Score', [], '12543'],
      ['Score', [], '12345'],
      ['Team', [], '24135'],
      ['Name', ['Shift'], '24531'],
    ];
    for (const [text, modifiers, expected] of steps) {
      await click(header(text), ...modifiers);
      await settled();
      expect(column(0).join('')).to.equal(expected);
    }
    expect(sorts.at(-1).detail.sorters.map(({ property }) => property)).to.eql(['team', 'name']);
  });

  for (const [dir, sign] of [
    ['ltr', 1],
    ['rtl', -1],
  ]) {
    it(`resize and reorder by dragging without sorting, ${dir}`, async () => {
      const { grid, header, headers, settled } = await mount({ data: people() }, '', `dir="${dir}"`);
      const before = header('Name').offsetWidth;
      await drag(handleOf(header('Name')), beside(handleOf(header('Name')), sign * 60));
      await settled();
      expect(header('Name').offsetWidth).to.equal(before + 60);
      await drag(header('ID'), header('Team'));
      await settled();
      expect(headers()).to.eql(['Name', 'Team', 'ID', 'Score', 'Born']);
      expect(grid.columns[0]).to.include({ field: 'name', width: before + 60 });
      expect(grid.store.sorters).to.eql([]);
    });
  }

  it('stay as they were when Escape ends a drag', async () => {
    const { header, headers, settled } = await mount({ data: people() });
    const before = header('Name').offsetWidth;
    await drag(handleOf(header('Name')), beside(handleOf(header('Name')), 60), () => press('Escape'));
    await drag(header('ID'), header('Team'), () => press('Escape'));
    await settled();
    expect([header('Name').offsetWidth, headers()[0]]).to.eql([before, 'ID']);
  });

  it('fit their content on a double click, rows out of view included', async () => {
    const data = Array.from({ length: 500 }, (_, index) => ({
      name: index === 400 ? 'The longest name by a long way' : 'Al',
    }));
    const { grid, header, cell, settled } = await mount({ data, columns: [{ field: 'name', width: 70 }] });
    await doubleClick(handleOf(header('Name')));
    grid.scrollToRow(400);
    await settled();
    expect(cell(400, 0).scrollWidth).to.equal(cell(400, 0).clientWidth);
    expect(cell(400, 0).offsetWidth).to.be.within(150, 280);
  });

  it('show the whole of a cut text as a tooltip', async () => {
    const { cell } = await mount({
      data: [{ name: 'Too long for its column' }],
      columns: [{ field: 'name', width: 60 }],
    });
    await moveTo([5, 5]);
    await moveTo(cell(0, 0));
    await until(() => cell(0, 0).title);
    expect(cell(0, 0).title).to.equal('Too long for its column');
  });

  it("keep the user's widths and order when the same columns are given again", async () => {
    const columns = () => [{ field: 'name', width: 100 }, { field: 'team' }];
    const { grid, header, headers, settled } = await mount({ data: people(), columns: columns() });
    grid.updateColumn('name', { width: 222 });
    grid.moveColumn('name', 1);
    grid.columns = columns();
    await settled();
    expect([headers(), header('Name').offsetWidth]).to.eql([['Team', 'Name'], 222]);
  });

  it('draw with renderers, whose text stays text', async () => {
    const markup = '<img src=x>';
    const columns = [
      { field: 'a', text: markup },
      { field: 'a', renderer: (value) => `${value}!` },
      { field: 'a', renderer: (value, record) => html`<b>${value}${record.id}</b>` },
      {
        field: 'n',
        renderer: (_, __, { text }) => Object.assign(document.createElement('i'), { textContent: text }),
      },
    ];
    const { texts, all, headers } = await mount({ data: [{ id: 7, a: markup, n: 1000 }], columns });
    expect(texts(0)).to.eql([markup, `${markup}!`, `${markup}7`, '1,000']);
    expect([headers()[0], all('img').length, all('b, i').length]).to.eql([markup, 0, 2]);
  });

  it('confine a renderer that throws to its cell', async () => {
    const renderer = (name) => {
      if (name === 'adam') throw new Error('No adams');
      return name;
    };
    let harness;
    const errors = await reported(
      async () => (harness = await mount({ data: people(), columns: [{ field: 'name', renderer }] })),
    );
    expect(harness.column(0)).to.eql(['Zoë', '#ERROR', 'Émile', 'Bea', 'Carl']);
    expect(errors).to.eql(['No adams']);
  });

  it('show an unreadable value as it came, marked, and mark edited cells', async () => {
    const store = new Store({ fields: [{ name: 'age', type: 'int' }], data: [{ age: 'n/a' }, { age: 4 }] });
    const { cell, settled } = await mount({ store });
    store.getAt(1).set('age', 5);
    await settled();
    expect([cell(0, 0).textContent, cell(0, 0).title]).to.eql(['n/a', '"n/a" is not a whole number']);
    expect([0, 1].map((row) => cell(row, 0).part.value)).to.eql(['cell cell-invalid', 'cell cell-dirty']);
  });

  it('give an inferred field their type, for showing and sorting alike', async () => {
    defineFieldType('lap', {
      extend: 'int',
      convert: (raw) => raw.split(':').reduce((minutes, seconds) => minutes * 60 + Number(seconds)),
      format: (seconds) => `${seconds} s`,
    });
    const { header, column, settled } = await mount(
      { data: [{ t: '10:00' }, { t: '9:30' }] },
      '<mu-column field="t" type="lap"></mu-column>',
    );
    await click(header('T'));
    await settled();
    expect(column(0)).to.eql(['570 s', '600 s']);
  });

  it('treat __proto__ and constructor as ordinary names', async () => {
    const { headers, texts } = await mount({ data: JSON.parse('[{"__proto__":"a","constructor":"b"},{}]') });
    expect([headers(), texts(0), texts(1)]).to.eql([
      ['__proto__', 'Constructor'],
      ['a', 'b'],
      ['', ''],
    ]);
  });

  it('warn once of each thing that cannot be used, and go on', async () => {
    let harness;
    const children =
      '<mu-column field="nmae"></mu-column><mu-column field="team" type="txt" width="wide"></mu-column>';
    const warnings = await logged('warn', async () => {
      harness = await mount({ data: people() }, children, 'selection-mode="lots" locale="en_US"');
    });
    const causes = [
      'selection-mode cannot be "lots"',
      'locale cannot be "en_US"',
      'width cannot be "wide"',
      'no field "nmae"',
      'no field type "txt"',
    ];
    expect(causes.map((cause) => warnings.filter((warning) => warning.includes(cause)).length)).to.eql([
      1, 1, 1, 1, 1,
    ]);
    expect(warnings).to.have.length(5);
    expect([harness.texts(0), harness.grid.selectionMode]).to.eql([['', 'Red'], 'single']);
  });
});
