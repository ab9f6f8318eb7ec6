import { expect } from '@open-wc/testing';
import { defineModel } from '../../../core/index.js';
import { eventsOf } from '../../support/observe.js';
import { until } from '../../support/until.js';
import { click, frames, press, type } from '../../support/user.js';
import { mountEditable } from '../data-grid/editing-harness.js';
import { mount } from '../form-panel/harness.js';
import { errorOf, inForm, inside, retype, textOf } from './harness.js';
import './own-fields.js';

const star = (field, count) => inside(field, `[aria-label="${count} of 5"]`);

describe("a field of one's own", () => {
  it('converts its attribute by its default type, and makes its own check before the validators', async () => {
    const { field } = await inForm('<star-rating id=field name=stars label=Stars value=7></star-rating>');
    field.validators = (stars) => stars > 1 || 'Too harsh';
    expect([field.value, field.validity.rangeOverflow, field.validationMessage]).to.eql([
      7,
      true,
      'At most five stars',
    ]);
    await click(star(field, 1));
    expect([field.value, field.validationMessage]).to.eql([1, 'Too harsh']);
  });

  it('keeps text that it cannot parse, and takes what a trigger picks in its place', async () => {
    const { form, field } = await inForm('<duration-field id=field label=Time value=65></duration-field>');
    expect(textOf(field)).to.equal('1:05');
    await retype(field, 'soon');
    await press('Enter');
    await field.updateComplete;
    expect([field.value, field.unreadable, textOf(field), errorOf(field)]).to.eql([
      null,
      true,
      'soon',
      'Enter hours and minutes, as 1:30',
    ]);
    const events = eventsOf(form, 'input', 'change');
    await click(inside(field, '[part=trigger]'));
    expect([field.value, textOf(field), errorOf(field)]).to.eql([60, '1:00', '']);
    expect(events.map((event) => event.type)).to.eql(['input', 'change']);
  });

  it("edits a record in a form panel, under its model's validators", async () => {
    const Film = defineModel('Film', {
      fields: [
        { name: 'stars', type: 'int' },
        { name: 'length', type: 'int' },
      ],
      validators: { length: { type: 'range', max: 300, message: 'Too long' } },
    });
    const film = new Film({ stars: 2, length: 95 });
    const panel = await mount(`<star-rating name=stars label=Stars></star-rating>
      <duration-field name=length label=Length></duration-field>`);
    panel.form.loadRecord(film);
    await frames();
    expect([star(panel.field('stars'), 2).checked, textOf(panel.field('length'))]).to.eql([true, '1:35']);
    await panel.retype('length', '9:00');
    await click(star(panel.field('stars'), 4));
    await until(() => panel.errorOf('length') === 'Too long');
    await panel.retype('length', '2:00');
    panel.form.updateRecord();
    expect([film.get('stars'), film.get('length')]).to.eql([4, 120]);
  });

  it("is a grid's editor", async () => {
    const columns = [
      { field: 'score', editable: true, editor: 'star-rating', width: 160 },
      { field: 'pace', editable: true, editor: 'duration-field' },
    ];
    const { cell, editorAt, store } = await mountEditable({ columns });
    await click(cell(3, 0));
    await press('Enter');
    expect((await editorAt(3, 0)).ariaLabel).to.equal('3 of 5');
    await press('ArrowRight', 'Tab');
    await editorAt(3, 1);
    await type('2:15');
    await press('Enter');
    await until(() => store.getAt(3).get('pace') === 135);
    expect(store.getAt(3).get('score')).to.equal(4);
  });
});
