import { expect } from '@open-wc/testing';
import { boxOf, focusName, mount, partOf } from '../../support/controls.js';
import { expectAccessible } from '../../support/observe.js';
import { until } from '../../support/until.js';
import { focused, moveTo, press } from '../../support/user.js';

const PAGE = `<div style="padding: 80px"><button id=plain aria-describedby=hint>A</button><mu-tooltip id=one delay=0>First</mu-tooltip>
  <mu-tooltip id=two for=custom>Second</mu-tooltip><mu-button id=custom>B</mu-button><p id=hint>Hint</p></div>`;

describe('mu-tooltip', () => {
  it('describes what has the keyboard focus, until Escape', async () => {
    const { box, plain, one, two } = await mount(PAGE);
    await press('Tab');
    plain.focus();
    expect(plain.getAttribute('aria-describedby')).to.equal('hint one');
    await expectAccessible(box);
    await press('Tab');
    expect([one.open, two.open, plain.getAttribute('aria-describedby')]).to.eql([false, true, 'hint']);
    expect(focused().ariaDescribedByElements[0] === two).to.be.true;
    await press('Escape');
    expect([two.open, focusName()]).to.eql([false, 'custom']);
  });

  it('shows above a hovered target, and goes when the pointer leaves', async () => {
    const { plain, one } = await mount(PAGE);
    await moveTo(plain);
    await until(() => one.open);
    expect(boxOf(partOf(one, 'tooltip')).bottom).to.be.below(boxOf(plain).top);
    await moveTo([1, 1]);
    await until(() => !one.open);
  });
});
