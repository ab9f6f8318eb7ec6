import { expect } from '@open-wc/testing';
import { toast } from '../../../components/toast/index.js';
import '../../../components/panel/index.js';
import '../../../components/window/index.js';
import { boxOf, focusName, isReachable, mount, partOf } from '../../support/controls.js';
import { expectAccessible } from '../../support/observe.js';
import { until } from '../../support/until.js';
import { click, frames, press } from '../../support/user.js';

describe('controls in a window', () => {
  for (const modal of ['modal', '']) {
    it(`show above a ${modal || 'modeless'} one, and close one for each Escape`, async () => {
      const { box, button, menu, item, panel, tabs } = await mount(`<mu-window heading=Edit ${modal}>
        <mu-tab-panel id=tabs style="height: 200px"><mu-panel id=panel heading=One><mu-toolbar slot=top>
          <mu-button id=button>File<mu-menu id=menu slot=menu><mu-menu-item id=item>New</mu-menu-item></mu-menu></mu-button>
        </mu-toolbar></mu-panel></mu-tab-panel></mu-window>`);
      await box.show();
      await frames();
      expect(boxOf(panel).toJSON()).to.eql(boxOf(partOf(tabs, 'pane')).toJSON());
      const shown = toast('Saved', { duration: 0 });
      await until(() => isReachable(shown));
      button.focus();
      await press('Tab');
      expect(shown.matches(':focus-within')).to.be.true;
      await click(partOf(shown, 'close'));
      await click(button);
      expect([shown.isConnected, isReachable(item)]).to.eql([false, true]);
      await expectAccessible(tabs);
      await press('Escape');
      expect([menu.open, box.open, focusName()]).to.eql([false, true, 'button']);
      await press('Escape');
      await until(() => !box.open);
    });
  }
});
