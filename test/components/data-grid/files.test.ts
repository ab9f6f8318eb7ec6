import { expect } from '@open-wc/testing';
import { until } from '../../support/until.js';
import { press } from '../../support/user.js';
import { mount, people } from './harness.js';

/** The mouse cannot bring a file. A drop from the desktop is tested in e2e/file-drop.test.ts. */
function drop(grid, content, name) {
  const dataTransfer = new DataTransfer();
  dataTransfer.items.add(new File([content], name));
  return grid.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
}

describe('files on a grid', () => {
  it('shows a dropped file, with its name as text and its warnings', async () => {
    const { grid, part, headers, texts, row } = await mount({}, '', 'accept-files');
    drop(grid, 'name;weight\nZoë;1.234,0\nAl;2,5', '<b>a.csv');
    await until(() => row(1) && part('file-status').textContent.includes('<b>a.csv: 2 rows'));
    expect([headers(), texts(0)]).to.eql([
      ['Name', 'Weight'],
      ['Zoë', '1,234'],
    ]);
    drop(grid, 'when,n\n01/02/2024,1\n13/02/2024,2\n02/13/2024,3', 'b.csv');
    expect((await until(() => part('file-warning'))).textContent).to.contain('"when"');
  });

  it('opens the picker by keyboard', async () => {
    const { part, page } = await mount({ data: people() }, '', 'accept-files');
    let opened = 0;
    part('file-bar').querySelector('input').onclick = (event) => (event.preventDefault(), opened++);
    page.querySelector('#after').focus();
    await press('Shift+Tab', 'Enter');
    expect(opened).to.equal(1);
  });

  it('keeps its rows when a file is faulty or refused, or files are not accepted', async () => {
    const { grid, part, settled } = await mount({ data: people() });
    expect(drop(grid, 'a,b\n1,2', 'a.csv')).to.equal(true);
    grid.acceptFiles = true;
    await until(() => part('file-bar'));
    drop(grid, 'a,b\n1,"2', 'bad.csv');
    expect((await until(() => part('error-message'))).textContent).to.match(/^bad.csv: .*line 2/);
    grid.addEventListener('mu-before-file-load', (event) => event.preventDefault());
    drop(grid, 'a,b\n1,2', 'a.csv');
    await settled();
    expect([grid.store.count, grid.store.loading]).to.eql([5, false]);
  });

  it('finds the records of an XML file', async () => {
    const { grid } = await mount({}, '', 'accept-files');
    const pet = (id) =>
      `<pet xmlns="urn:p" id="${id}"><kg unit="si">1,5</kg><name><![CDATA[<R>]]></name></pet>`;
    drop(grid, `<r><title>Pets</title><pets>${pet(1)}${pet(2)}</pets></r>`, 'a.xml');
    await until(() => grid.store?.count === 2);
    expect(grid.store.getAt(1).data).to.eql({ '@id': 2, kg: 1.5, name: '<R>', 'kg@unit': 'si' });
    drop(grid, '\n<r>\n<pet>\n</r>', 'b.xml');
    expect((await until(() => grid.store.error)).message).to.match(/^b.xml: .*tag.* on line 4\.$/);
  });
});
