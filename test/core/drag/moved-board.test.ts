import { expect, fixture } from '@open-wc/testing';
import '../../../components/index.js';
import { defineModel } from '../../../core/index.js';
import { until } from '../../support/until.js';
import { click, focused, frames, press, type } from '../../support/user.js';

async function board(content) {
  const page = await fixture(`<div><mu-panel dd-group="w" heading="Board">
    <mu-panel heading="News">${content}</mu-panel></mu-panel><p></p></div>`);
  const [panel] = page.children;
  await panel.updateComplete;
  await frames();
  return { panel, move: async () => (page.append(panel), frames()) };
}

describe('a board of widgets', () => {
  for (const how of ['is moved in the page', 'stops being draggable']) {
    it(`keeps what the user entered when it ${how}`, async () => {
      const { panel, move } = await board(`<input type="checkbox" checked>
        <input type="radio" name="r" checked><input type="radio" name="r"><mu-number-field label="N"></mu-number-field>`);
      const [mail, first, second] = panel.querySelectorAll('input');
      const field = panel.querySelector('mu-number-field');
      await click(field);
      await type('1x');
      await click(mail);
      await click(second);
      // Keys change them with no press, which SortableJS never hears of.
      mail.focus();
      await press('Space', 'Space');
      if (how === 'is moved in the page') await move();
      else await ((panel.ddGroup = undefined), panel.updateComplete);
      expect([mail.checked, first.checked, second.checked, field.text]).to.eql([false, false, true, '1x']);
    });
  }

  it('keeps the popup of a dataview field, with its text, when it is moved', async () => {
    const { panel, move } = await board('<mu-dataview-field name="pets" label="Pets"></mu-dataview-field>');
    const field = panel.querySelector('mu-dataview-field');
    field.model = defineModel('BoardPet', { fields: ['name'] });
    await frames();
    await click(field.shadowRoot.querySelector('[part~=action-add]'));
    await until(() => focused().localName === 'input');
    await type('Rex');
    await move();
    const name = field.shadowRoot.querySelector('mu-text-field');
    await until(() => name.checkVisibility());
    await click(name);
    await press('Enter');
    await until(() => field.value.length);
    expect(field.value[0].name).to.equal('Rex');
  });
});
