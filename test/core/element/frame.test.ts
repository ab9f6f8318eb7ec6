import { expect } from '@open-wc/testing';
import { html } from 'lit';
import { Renderable } from '../../../core/element/renderable.js';
import { boxOf, mount, part, rows } from '../../components/window/harness.js';
import { focused, frames } from '../../support/user.js';

customElements.define(
  'own-note',
  class extends Renderable {
    static properties = { done: { type: Boolean } };
    render() {
      return this.done ? html`<s>Done</s>` : html`<input />`;
    }
  },
);

describe('the frame', () => {
  it('goes round any Renderable, with corners that keep their size', async () => {
    const { note } = await mount(
      '<own-note id="note" frame style="--mu-frame-width:12px;box-sizing:border-box"></own-note>',
    );
    await note.updateComplete;
    for (const [width, height] of [
      [200, 80],
      [500, 300],
    ]) {
      Object.assign(note.style, { width: `${width}px`, height: `${height}px` });
      const sizes = [...part(note, 'frame').children].map((slice) => boxOf(slice).slice(2));
      expect(sizes).to.eql(
        [12, height - 24, 12].flatMap((tall) => [12, width - 24, 12].map((wide) => [wide, tall])),
      );
    }
    expect(boxOf(note.shadowRoot.querySelector('input'))[0]).to.equal(boxOf(part(note, 'frame-mc'))[0]);
    await Object.assign(note, { done: true }).updateComplete;
    expect(boxOf(part(note, 'frame'))).to.eql(boxOf(note));
    note.hidden = true;
    expect(note.checkVisibility()).to.equal(false);
  });

  it('comes and goes without loss of content, focus or scroll position', async () => {
    const { panel, grid } = await mount(
      '<mu-panel id="panel" style="height:300px"><mu-data-grid id="grid"></mu-data-grid></mu-panel>',
    );
    await Object.assign(grid, { data: rows(500) }).updateComplete;
    grid.focus();
    const cell = focused();
    part(grid, 'scroller').scrollTop = 640;
    for (const frame of [true, false, true]) {
      for (const each of [grid, panel]) {
        await Object.assign(each, { frame }).updateComplete;
        expect(Boolean(part(each, 'frame'))).to.equal(frame);
      }
      await frames();
      expect([focused() === cell, part(grid, 'scroller').scrollTop]).to.eql([true, 640]);
    }
  });
});
