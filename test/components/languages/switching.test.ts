import { expect, fixture } from '@open-wc/testing';
import { MessageBox, Store, defineLanguage } from '../../../components/index.js';
import { translations } from '../../../core/language/words.js';
import { until } from '../../support/until.js';
import { click, focused, press, type } from '../../support/user.js';
import { mount } from '../data-grid/harness.js';
import { errorOf, inForm, inside, textOf } from '../field/harness.js';

const rows = () =>
  Array.from({ length: 500 }, (_, id) => ({ id, name: `Row ${id}`, size: 1234.5, done: true }));
const columns = [{ field: 'name', editable: true }, { field: 'size' }, { field: 'done' }];
const textsOf = (elements) => [...elements].map((each) => each.textContent.trim());

describe('a change of language', () => {
  afterEach(() => document.documentElement.removeAttribute('lang'));

  it('on the document or in a shadow root reaches elements in shadow roots', async () => {
    const root = (await fixture('<div></div>')).attachShadow({ mode: 'open' });
    root.innerHTML = '<p><mu-load-mask active></mu-load-mask></p>';
    const shows = (text) =>
      until(() => root.querySelector('mu-load-mask').shadowRoot.textContent.includes(text));
    await shows('Loading…');
    document.documentElement.lang = 'de-AT';
    await shows('Wird geladen…');
    root.firstChild.lang = 'zh-CN';
    await shows('正在加载…');
    defineLanguage('zh-CN', { 'Loading…': '请等待' });
    await shows('请等待');
    root.append(root.querySelector('mu-load-mask'));
    await shows('Wird geladen…');
    root.replaceChildren();
    expect(translations.watchers.size).to.equal(0);
  });

  it('is not made by locale, which sets only the formats', async () => {
    const { texts } = await mount({ data: rows(), columns, locale: 'de' });
    expect(texts(0)).to.eql(['Row 0', '1.234,5', 'Yes']);
  });

  it('rewrites values, errors on show and an open calendar', async () => {
    const { form, a, b, c } = await inForm(`<mu-number-field id=a value=1234.5></mu-number-field>
      <mu-text-field id=b value=x></mu-text-field><mu-date-field id=c value=2024-03-05></mu-date-field>`);
    let asked = 0;
    b.validators = async () => (asked++, false);
    await b.validate();
    b.showErrors();
    c.focus();
    await press('Alt+ArrowDown');
    await until(() => c.shadowRoot.textContent.includes('March 2024') && errorOf(b) === 'Is not valid');
    form.lang = 'de';
    await until(() => errorOf(b) === 'Ist ungültig');
    expect([textOf(a), textOf(c), asked]).to.eql(['1.234,5', '05.03.2024', 1]);
    expect(c.shadowRoot.textContent).to.include('März 2024').and.include('Heute');
  });

  it("rewrites a form's failure", async () => {
    const form = await fixture('<mu-form-panel lang="de" url="/nothing-here"></mu-form-panel>');
    await form.load().catch(() => {});
    await until(() => inside(form, '[part=error]').textContent.includes('Die Daten wurden nicht gefunden.'));
    form.lang = 'zh';
    await until(() => inside(form, '[part=error]').textContent.includes('未找到数据。'));
  });

  it("rewrites a store's failure", async () => {
    const { grid, page, part } = await mount({ store: { proxy: { type: 'ajax', url: '/nothing-here' } } });
    await grid.store.load().catch(() => {});
    await until(() => part('error-message')?.textContent.includes('/nothing-here answered 404'));
    page.lang = 'de';
    await until(() => part('error-message').textContent === 'Die Daten wurden nicht gefunden.');
  });

  it('rewrites an open message box', async () => {
    const answer = MessageBox.confirm('?', { okText: 'Go' });
    const box = document.querySelector('mu-message-box');
    document.documentElement.lang = 'de';
    await until(() => textsOf(box.shadowRoot.querySelectorAll('mu-button')).join() === 'Abbrechen,Go');
    box.remove();
    await answer;
  });

  it("rewrites a grid's rows and its open menu and filter, and keeps its place", async () => {
    const { grid, page, texts, header, all, inSight, settled } = await mount({
      store: { data: rows() },
      columns,
      columnMenu: true,
    });
    grid.scrollToRow(300, { block: 'start' });
    await settled();
    header('Done').focus();
    await press('Alt+ArrowDown');
    const item = (text) => all('mu-menu-item').find((each) => each.textContent === text);
    await until(() => item('Sort ascending'));
    const [top] = inSight();
    page.lang = 'de';
    await until(() => item('Aufsteigend sortieren') && texts(300)[2] === 'Ja');
    expect([texts(300)[1], inSight()[0], all('mu-menu')[0].open]).to.eql(['1.234,5', top, true]);
    await click(item('Filtern…'));
    const buttons = () => textsOf(all('[part=filter-popup] mu-button')).join();
    await until(() => buttons() === 'Leeren,Fertig');
    page.lang = 'zh';
    await until(() => buttons() === '清除,完成');
    await until(() => all('[part=filter-popup] > *')[1].shadowRoot.textContent.includes('全部'));
  });

  it('keeps an edit under way, and rewrites its error', async () => {
    const fields = [{ name: 'name', validators: { type: 'length', min: 3 } }, 'size', 'done'];
    const store = new Store({ fields, data: rows() });
    const { grid, page, part } = await mount({ store, columns, editing: 'cell' });
    await grid.startEdit(1, 'name');
    await type('a');
    await press('Enter');
    await until(() => part('editor-message').textContent === 'Must be at least 3 characters');
    page.lang = 'de';
    await until(() => part('editor-message')?.textContent === 'Muss mindestens 3 Zeichen lang sein');
    expect(focused().value).to.equal('a');
    await press('End');
    await type('bc');
    await press('Enter');
    await until(() => store.getAt(1).get('name') === 'abc');
  });
});

describe('a change of direction', () => {
  it("turns the calendar's arrows round", async () => {
    const { form, c } = await inForm('<mu-date-field id=c></mu-date-field>');
    c.focus();
    await press('Alt+ArrowDown');
    const arrow = () => inside(c, '[aria-label="Next month"] mu-icon')?.name;
    await until(() => arrow() === 'chevron-right');
    form.dir = 'rtl';
    await until(() => arrow() === 'chevron-left');
  });

  it('leaves a grid that is scrolled sideways filled with cells', async () => {
    const wide = Array.from({ length: 30 }, (_, id) => ({ id: `c${id}`, field: 'name', width: 100 }));
    const { grid, page, scroller, cell } = await mount({ data: rows(), columns: wide });
    scroller.scrollLeft = 1500;
    await until(() => cell(0, 18));
    page.dir = 'rtl';
    const isFilledAt = (x) =>
      grid.shadowRoot.elementFromPoint(x, cell(0, 0).getBoundingClientRect().y + 9)?.role === 'gridcell';
    await until(() => [30, 350, 670].every((x) => isFilledAt(grid.getBoundingClientRect().x + x)));
  });
});
