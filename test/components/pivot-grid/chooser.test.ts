import { expect } from '@open-wc/testing';
import { eventsOf, expectAccessible } from '../../support/observe.js';
import { until } from '../../support/until.js';
import { click, drag, focused, pointOf, press } from '../../support/user.js';
import { mount } from './harness.js';

const openMenu = () => focused().getRootNode().host?.closest('mu-menu');

async function choose(text) {
  const item = await until(() =>
    [...(openMenu()?.children ?? [])].find((each) => each.textContent.trim() === text),
  );
  await click(item);
}

describe('the field chooser of mu-pivot-grid', () => {
  it('adds, orders, moves and removes fields by drag', async () => {
    const { pivot, chip, names, own, body, settled } = await mount('field-chooser rows="region"');
    const changes = eventsOf(pivot, 'mu-pivot-change');
    const area = (name) => own(`[data-area=${name}]`)[0];
    const [x, y] = pointOf(chip('rows', 'Region'));
    await drag(chip('fields', 'City'), [x, y - 8]);
    expect(names('rows')).to.eql(['City', 'Region']);
    await drag(chip('rows', 'City'), area('columns'));
    await drag(chip('fields', 'Price'), area('values'));
    await drag(chip('values', 'Records'), area('fields'));
    await drag(chip('fields', 'Records'), area('rows'));
    await settled();
    expect(changes.length).to.equal(4);
    expect(changes.at(-1).detail).to.eql({
      rows: [{ field: 'region' }],
      columns: [{ field: 'city' }],
      values: [{ field: 'price', aggregate: 'sum' }],
    });
    expect(body()[0]).to.equal('North||5|30||35');
    expect(own('mu-menu')[0].open).to.equal(false);
  });

  it('has one tab stop for a list that scrolls', async () => {
    const { pivot, chip, own, settled } = await mount('field-chooser rows="region"');
    const [list] = own('[data-area=fields] ul');
    list.style.maxHeight = '40px';
    await settled();
    pivot.focus();
    await press('Tab');
    expect(list.scrollHeight).to.be.above(list.clientHeight);
    expect(focused() === list.querySelector('button')).to.equal(true);
    await press('Tab');
    expect(focused() === chip('rows', 'Region')).to.equal(true);
  });

  it('does the same by keyboard, and says what happened', async () => {
    const { pivot, chip, names, said } = await mount('field-chooser rows="region" fields="city, day"');
    pivot.focus();
    await press('Tab', 'ArrowDown', 'Enter');
    await until(() => openMenu());
    await press('Enter');
    expect(said('.announcer')).to.equal('Year of Day is in Rows, 2 of 2.');
    expect(focused() === chip('rows', 'Year of Day')).to.equal(true);
    await press('Control+m', 'Enter');
    expect(names('rows')).to.eql(['Region', 'Year of Day']);
    await press('Control+m', 'Tab', 'Enter');
    await until(() => focused() === chip('columns', 'Year of Day'));
    await press('Shift+Tab', 'Delete');
    expect(said('.announcer')).to.equal('Removed Region from Rows.');
    expect([names('rows'), names('columns')]).to.eql([[], ['Year of Day']]);
    expect(focused() === chip('fields', 'City')).to.equal(true);
    await expectAccessible(pivot);
  });

  it('changes aggregates, periods and order from the menu, and holds no entry twice', async () => {
    const { chip, names, head, body, settled } = await mount(
      'field-chooser rows="region" columns="year(day)" values="sum(price)"',
    );
    for (const [area, name, command] of [
      ['values', 'Sum of Price', 'Maximum'],
      ['columns', 'Year of Day', 'Month'],
      ['fields', 'Region', 'Add to Columns'],
      ['columns', 'Region', 'Move up'],
      ['fields', 'Day', 'Add to Rows'],
      ['columns', 'Region', 'Remove'],
    ]) {
      await click(chip(area, name));
      await choose(command);
      if (command === 'Move up')
        expect([names('rows'), names('columns')]).to.eql([[], ['Region', 'Month of Day']]);
    }
    await settled();
    expect(head()).to.eql(['|Maximum of Price', 'Year of Day|Feb|Mar|May|Nov|Grand total']);
    expect(body()[0]).to.equal('2023|10|1|||10');
  });

  it('still drags after the pivot has been moved in the page', async () => {
    const { pivot, page, chip, names, own, settled, body } = await mount('field-chooser');
    page.prepend(pivot);
    await settled();
    await drag(chip('fields', 'Region'), own('[data-area=rows]')[0]);
    await settled();
    expect(names('rows')).to.eql(['Region']);
    expect(body()[0]).to.equal('North|3');
  });
});
