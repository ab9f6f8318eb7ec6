import { expect } from '@open-wc/testing';
import { loadLanguage } from '../../../core/index.js';
import { serve } from '../../support/http.js';
import { expectAccessible } from '../../support/observe.js';
import { until } from '../../support/until.js';
import { click, focused, press, type } from '../../support/user.js';
import { mount } from './harness.js';

const words = (element) => element.textContent.trim().replace(/\s+/g, ' ');

async function mountBar(properties = {}) {
  const harness = await mount(properties, '', 'accept-files');
  const { grid, all, part } = harness;
  const settings = () => all('[part="file-setting-value"]').map(words);
  return {
    ...harness,
    settings,
    async drop(content, name = 'a.csv') {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([content], name));
      grid.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
      await until(() => part('file-bar').textContent.includes(name));
    },
    async choose(setting, text) {
      const button = await until(() => part(`file-${setting}`));
      await click(button);
      const item = [...button.querySelectorAll('mu-menu-item')].find((each) => words(each).startsWith(text));
      await click(item);
    },
    rows: () => [...grid.store].map(({ data }) => Object.values(data)),
  };
}

async function mountOn(...bodies) {
  const server = await serve(...bodies.map((body) => ({ type: 'text/csv', body })));
  const harness = await mountBar({ src: server.url });
  await until(() => harness.part('file-settings'));
  return harness;
}

/** A message box takes the focus. */
const asked = () => until(() => document.activeElement.localName === 'mu-message-box');

describe('a file in place of that of src', () => {
  it('takes no edit over, and no filter on a column that it lacks', async () => {
    const { grid, drop, rows } = await mountOn('id,name,town\n1,Al,Oslo\n2,Bo,Bern\n');
    grid.store.getAt(0).set('name', 'Mine');
    grid.store.filter([
      { property: 'town', value: 'Oslo' },
      { property: 'id', operator: '<', value: 3 },
    ]);
    const dropped = drop('id,name\n1,Cy\n2,Di\n3,Ed\n', 'b.csv');
    await asked();
    await click(
      [...document.activeElement.shadowRoot.querySelectorAll('mu-button')].find(
        (each) => words(each) === 'Discard',
      ),
    );
    await dropped;
    expect(rows()).to.eql([
      [1, 'Cy'],
      [2, 'Di'],
    ]);
  });
});

describe('undo', () => {
  it('does not bring a row of the last file into the next', async () => {
    const { grid, drop, rows, cell, settled } = await mountBar({ editing: 'cell', selectionMode: 'multi' });
    await drop('id,town\n1,Oslo\n2,Bern\n');
    await click(await until(() => cell(0, 0)));
    await press('Delete');
    await until(() => grid.store.count === 1);
    await grid.store.loadFile(new File(['name,kg\nAl,1\n'], 'b.csv'));
    await settled();
    expect([grid.undo(), rows()]).to.eql([false, [['Al', 1]]]);
  });
});

describe('the settings of the file bar', () => {
  it('shows what was guessed, and only what applies to the format', async () => {
    const { grid, drop, settings, part } = await mountBar();
    expect(part('file-settings')).to.not.exist;
    await drop('Report\nname;kg\nAl;1.234\nBo;2.345\n');
    expect(settings()).to.eql(['UTF-8', 'Semicolon', 'Line 2', 'US English']);
    await expectAccessible(grid);
    await drop('[{"a":1}]', 'b.json');
    expect(settings()).to.eql(['UTF-8']);
    grid.data = [{ a: 2 }];
    await until(() => !part('file-settings'));
  });

  it('reads the file again with each choice, and keeps the earlier ones', async () => {
    const { grid, drop, choose, rows, headers, settings } = await mountBar();
    let loads = 0;
    grid.addEventListener('mu-file-load', () => loads++);
    await drop(Uint8Array.from('name;kg\nCaf\xe9;1.234\nAl;2.345', (char) => char.charCodeAt(0)));
    await choose('encoding', 'Windows-1251');
    await until(() => rows()[0][0] === 'Cafй');
    await choose('locale', 'German');
    await until(() => rows()[0][1] === 1234);
    await choose('header-line', 'No header');
    await until(() => headers()[0] === 'Column 1');
    expect([rows().map(([name]) => name), loads]).to.eql([['name', 'Cafй', 'Al'], 4]);
    expect(settings().slice(0, 3)).to.eql(['Windows-1251', 'Semicolon', 'No header']);
    await choose('header-line', 'Automatic');
    await until(() => settings()[2] === 'Line 1');
  });

  it('works by keyboard, takes a value that is not listed, and keeps the focus', async () => {
    const { drop, part, headers, grid } = await mountBar();
    await drop('a~b\n1~2');
    part('file-button').focus();
    await press('Tab', 'Tab', 'ArrowUp', 'Enter');
    await until(() => focused()?.localName === 'input');
    await type('~');
    await press('Enter');
    await until(() => headers().length === 2);
    expect(words(part('file-delimiter').querySelector('bdi'))).to.equal('~');
    await until(() => grid.shadowRoot.activeElement === part('file-delimiter'));
  });

  for (const from of ['a file', 'src']) {
    const open = async (text) => {
      if (from === 'src') return mountOn(text);
      const harness = await mountBar();
      await harness.drop(text);
      return harness;
    };

    it(`asks before it discards the edits of ${from}`, async () => {
      const { grid, choose, rows, part } = await open('name,n\nAl,1\nBo,2\nCy,3');
      const { store } = grid;
      store.getAt(0).set('name', 'Eve');
      store.remove(store.getAt(1));
      store.add({ name: 'New', n: 9 });
      await choose('header-line', 'No header');
      await asked();
      await press('Escape');
      await until(() => !document.querySelector('mu-message-box'));
      expect(rows().map(([name]) => name)).to.eql(['Eve', 'Cy', 'New']);
      expect(words(part('file-header-line').querySelector('[checked]'))).to.equal('Line 1');
      await choose('header-line', 'No header');
      await asked();
      await press('Tab', 'Enter');
      await until(() => rows()[0][0] === 'name' && store.count === 4);
      expect(rows().map(([name]) => name)).to.eql(['name', 'Al', 'Bo', 'Cy']);
      expect([store.newRecords, store.updatedRecords, store.removedRecords]).to.eql([[], [], []]);
    });

    it(`keeps the rows of ${from} when a setting fails, and takes another`, async () => {
      const { grid, choose, rows, part, settings } = await open('a,b\nx,1\nz,2');
      await choose('header-line', 'Line 5');
      await until(() => part('error') && settings()[2] === 'Line 5');
      expect(rows().length).to.equal(2);
      await choose('header-line', 'Line 2');
      await until(() => !part('error') && grid.store.count === 1);
      expect(grid.store.getAt(0).data).to.eql({ x: 'z', 1: 2 });
    });

    it(`takes another setting when the first reading of ${from} failed`, async () => {
      const { choose, part, grid } = await open('a,b\n1,2\n3,"4');
      await until(() => part('error'));
      await choose('delimiter', 'Semicolon');
      await until(() => grid.store.count === 2 && !part('error'));
    });
  }

  it('says warnings and errors in the language of the page, and tells the page in English', async () => {
    await loadLanguage('de');
    const { grid, drop, page, part } = await mountBar();
    let heard;
    grid.addEventListener('mu-file-load', ({ detail }) => (heard = detail.warnings));
    await drop('when,n\n01/02/2024,1\n13/02/2024,2\n02/13/2024,3');
    page.lang = 'de';
    await until(() => /^Die Spalte „when“/.test(part('file-warning').textContent));
    expect(heard[0]).to.match(/^The column "when"/);
    await drop('', 'leer.csv');
    expect((await until(() => part('error-message'))).textContent).to.equal('leer.csv: Die Datei ist leer.');
  });
});
