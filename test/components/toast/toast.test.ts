import { expect } from '@open-wc/testing';
import { focusName, isReachable, mount } from '../../support/controls.js';
import { expectAccessible } from '../../support/observe.js';
import { until } from '../../support/until.js';
import { click, frames, moveTo } from '../../support/user.js';
import { toast } from '../../../components/toast/index.js';

describe('toast', () => {
  afterEach(() => document.querySelectorAll('mu-toast').forEach((each) => each.close()));

  it('shows text as text, and leaves nothing when its time is up', async () => {
    await moveTo([1, 1]);
    const before = document.body.childElementCount;
    const shown = toast('<b>Saved</b>', { variant: 'success', heading: 'Done', duration: 0 });
    await frames();
    await Promise.all(shown.getAnimations().map((each) => each.finished));
    expect(shown.textContent).to.equal('<b>Saved</b>');
    await expectAccessible(shown);
    shown.duration = 1;
    await until(() => document.body.childElementCount === before);
  });

  it('stays usable as a modal dialog opens, closes and is removed', async () => {
    const { box } = await mount('<dialog style="width: 95vw; height: 95vh"><input id=field></dialog>');
    let undone = 0;
    const shown = toast('Deleted', { action: { text: 'Undo', handler: () => undone++ } });
    for (const step of [() => box.showModal(), () => box.close(), () => box.showModal()]) {
      step();
      await until(() => isReachable(shown));
    }
    const other = toast('Failed', { variant: 'error' });
    await frames();
    await click(shown.querySelector('mu-button'));
    expect([undone, shown.isConnected, box.open, focusName()]).to.eql([1, false, true, 'field']);
    box.remove();
    await until(() => other.isConnected && isReachable(other));
  });
});
