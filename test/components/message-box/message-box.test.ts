import { expect } from '@open-wc/testing';
import { MessageBox } from '../../../components/message-box/index.js';
import { eventsOf, expectAccessible } from '../../support/observe.js';
import { click, focused, frames, press, type } from '../../support/user.js';
import { focusName, mount, part } from '../window/harness.js';

async function shown() {
  await frames();
  return [...document.querySelectorAll('mu-message-box')].at(-1);
}

async function answer(promise, ...keys) {
  await shown();
  await press(...keys);
  return promise;
}

describe('MessageBox', () => {
  it('alerts with text as text, in the theme of its opener, and leaves nothing', async () => {
    const { opener } = await mount(
      '<div data-mu-theme="classic" dir="rtl"><button id="opener">Go</button></div>',
    );
    opener.focus();
    const done = MessageBox.alert('<b>Saved</b>');
    const box = await shown();
    expect([part(box, 'message').textContent, box.dataset.muTheme, box.dir]).to.eql([
      '<b>Saved</b>',
      'classic',
      'rtl',
    ]);
    expect(box.shadowRoot.querySelector('mu-window').dialog.role).to.equal('alertdialog');
    await expectAccessible(box);
    await answer(done, 'Enter');
    expect([box.isConnected, focusName()]).to.eql([false, 'opener']);
  });

  it('confirms on Enter, but not on Escape or when there is danger', async () => {
    expect(await answer(MessageBox.confirm('Sure?'), 'Enter')).to.equal(true);
    expect(await answer(MessageBox.confirm('Sure?'), 'Escape')).to.equal(false);
    expect(await answer(MessageBox.confirm('Sure?', { danger: true }), 'Enter')).to.equal(false);
  });

  it('prompts, and its Enter does not press the opener', async () => {
    const { opener } = await mount('<button id="opener">Go</button>');
    const clicks = eventsOf(opener, 'click');
    opener.focus();
    const name = MessageBox.prompt('Name', { value: 'Old' });
    await expectAccessible(await shown());
    await type('New');
    expect([await answer(name, 'Enter'), clicks.length, focusName()]).to.eql(['New', 0, 'opener']);
    expect(await answer(MessageBox.prompt('Name'), 'Enter')).to.equal('');
    expect(await answer(MessageBox.prompt('Name'), 'Escape')).to.equal(null);
    expect(
      await answer(MessageBox.prompt('Note', { multiline: true }), 'a', 'Enter', 'b', 'Tab', 'Tab', 'Enter'),
    ).to.equal('a\nb');
  });

  it('shows your own buttons, and one box over another', async () => {
    const first = MessageBox.show('Save?', {
      buttons: ['No', { text: 'Yes', value: 'save', variant: 'primary' }],
    });
    const box = await shown();
    await answer(MessageBox.alert('Meanwhile'), 'Escape');
    expect(focused().getRootNode().host.textContent.trim()).to.equal('Yes');
    await click(part(box, 'button'));
    expect(await first).to.equal('No');
    expect(await MessageBox.show('Save?', {}).catch(({ message }) => message)).to.contain('needs buttons');
  });

  it('shows progress, which Escape cancels only if allowed', async () => {
    const steady = MessageBox.progress('Copying');
    steady.update(0.25, 'One of four');
    const box = await shown();
    await press('Escape');
    await expectAccessible(box);
    expect([box.isConnected, part(box, 'progress').position]).to.eql([true, 0.25]);
    steady.close();
    expect([await steady.closed, steady.signal.aborted]).to.eql([true, false]);
    const optional = MessageBox.progress('Copying', { cancelable: true });
    expect([await answer(optional.closed, 'Escape'), optional.signal.aborted]).to.eql([false, true]);
  });

  it('can be closed before it has shown', async () => {
    MessageBox.progress('Quick').close();
    const { field } = await mount('<input id="field">');
    await click(field);
    expect(focusName()).to.equal('field');
  });
});
