import { expect, fixture, html } from '@open-wc/testing';
import '../../../components/paging-toolbar/index.js';
import '../../../components/panel/index.js';
import '../../../components/viewport/index.js';

it('has a line between it and the content when docked, as a toolbar does', async () => {
  const page = await fixture(html`
    <div>
      <mu-panel><mu-paging-toolbar slot="bottom"></mu-paging-toolbar></mu-panel>
      <mu-viewport><mu-paging-toolbar slot="south"></mu-paging-toolbar></mu-viewport>
    </div>
  `);
  await Promise.all([...page.children].map((each) => each.updateComplete));
  const lines = [...page.querySelectorAll('mu-paging-toolbar')].map(
    (bar) => getComputedStyle(bar).borderTopStyle,
  );
  expect(lines).to.eql(['solid', 'solid']);
});
