import { expect, fixture } from '@open-wc/testing';
import '../../../components/window/index.js';
import { DragZone } from '../../../core/drag/drag-zone.js';
import { DropZone } from '../../../core/drag/drop-zone.js';
import { eventsOf, reported } from '../../support/observe.js';
import { until } from '../../support/until.js';
import { click, drag, focused, frames, moveTo, pointOf, press } from '../../support/user.js';
import { heard, shown, touchDrag, within } from './harness.js';
import { grip, mount } from './zones-harness.js';

describe('drag and drop zones', () => {
  it('drops through a shadow root in a transformed parent, with the ghost at the pointer and no click', async () => {
    const { items, bins, log, page } = await mount();
    const clicks = eventsOf(document, 'click');
    await drag(grip(items[1]), bins[0], async () => {
      await moveTo(bins[1]);
      await frames();
      const [ghost, [x, y]] = [shown('ghost').getBoundingClientRect(), pointOf(bins[1])];
      expect([ghost.x - x, ghost.y - y]).to.eql([14, 14]);
      expect(shown('ghost-allowed').textContent).to.equal('Item 1 x');
      expect(pointOf(shown('indicator'))).to.eql(pointOf(bins[1]));
    });
    await until(() => log.includes('dropped'));
    expect(log).to.eql(['enter A', 'out A', 'enter B', 'out B', 'dropped']);
    expect(items[1].parentNode === bins[1]).to.equal(true);
    expect([clicks.length, String(getSelection())]).to.eql([0, '']);
    await click(page);
    expect(clicks.length).to.equal(1);
  });

  for (const hook of ['onEnter', 'onOver', 'onDrop']) {
    it(`changes nothing, and highlights the source, when ${hook} refuses`, async () => {
      const { items, bins, ended, list } = await mount({}, { [hook]: () => false });
      let highlight;
      await drag(grip(items[0]), bins[0], () => {
        expect(Boolean(shown('ghost-refused'))).to.equal(hook !== 'onDrop');
        const root = shown('ghost').getRootNode();
        new MutationObserver(() => (highlight ??= shown('highlight') && pointOf(shown('highlight')))).observe(
          root,
          { childList: true },
        );
      });
      expect(await ended()).to.equal('failed');
      expect(list.children.length).to.equal(30);
      expect(highlight).to.eql(pointOf(items[0]));
      await until(() => !shown('ghost') && !shown('highlight'));
    });
  }

  it('stays on a target whose onOut refuses', async () => {
    const { items, bins, ended } = await mount({}, { onOut: () => false });
    await drag(grip(items[0]), bins[0], () => moveTo(bins[1]));
    await ended();
    expect(items[0].parentNode.title).to.equal('A');
  });

  it('needs a shared group, an unlocked zone, a handle and some distance', async () => {
    const { items, bins, ended, source, sink, log } = await mount(
      { groups: 'a b', handle: 'b, i, input', exclude: 'i', threshold: 10 },
      { groups: ['c', 'b'] },
    );
    for (const from of [
      items[0].querySelector('i'),
      items[0].querySelector('input'),
      within(items[0], 0.8, 0.8),
    ])
      await drag(from, bins[0]);
    getSelection().removeAllRanges();
    const [x, y] = pointOf(grip(items[0]));
    await drag([x, y], [x + 8, y]);
    source.locked = true;
    await drag([x, y], bins[0]);
    getSelection().removeAllRanges();
    expect(log).to.eql([]);
    [source.locked, sink.locked] = [false, true];
    await drag([x, y], bins[0]);
    expect(await ended()).to.equal('failed');
    sink.locked = false;
    await drag([x, y], bins[0]);
    expect(await ended()).to.equal('dropped');
    const other = await mount({ groups: 'a' }, { groups: 'c' });
    await drag(grip(other.items[0]), other.bins[0]);
    expect(await other.ended()).to.equal('failed');
  });

  it('counts padding as part of the zone', async () => {
    const { items, bins, ended } = await mount({}, { padding: 30 });
    await drag(grip(items[0]), within(bins[1], -0.1, 0.5));
    await ended();
    expect(items[0].parentNode.title).to.equal('B');
  });

  it('keeps a free drag to its axis, region and ticks, by mouse and by keys', async () => {
    const region = await fixture(
      '<div style="width: 300px; height: 99px"><button style="width: 40px">Go</button></div>',
    );
    const knob = region.firstChild;
    const offsets = [];
    new DragZone(knob, {
      free: true,
      axis: 'x',
      region,
      ticks: 25,
      onDrag: ({ offset }) => offsets.push([offset.x, offset.y]),
    });
    const [x, y] = pointOf(knob);
    await drag([x, y], [x + 560, y + 50]);
    expect(offsets.splice(0)).to.eql([
      [150, 0],
      [250, 0],
    ]);
    knob.focus();
    await press('Control+m', 'ArrowLeft', 'ArrowRight', 'ArrowDown', 'ArrowRight', 'Escape');
    expect(offsets).to.eql([
      [25, 0],
      [50, 0],
      [0, 0],
    ]);
  });

  it('ends cleanly on Escape, when the source is removed, and when a hook throws', async () => {
    const { items, bins, ended, sink } = await mount();
    await drag(grip(items[0]), bins[0], () => press('Escape'));
    expect(await ended()).to.equal('failed');
    await drag(grip(items[0]), bins[0], () => items[0].remove());
    expect(await ended()).to.equal('failed');
    sink.options.onOver = () => {
      throw new Error('Oops');
    };
    expect(await reported(() => drag(grip(items[1]), bins[0]))).to.eql(['Oops']);
    expect(await ended()).to.equal('failed');
    expect(bins[0].children.length).to.equal(0);
  });

  it('scrolls an ancestor near its edge', async () => {
    const { items, list } = await mount();
    await drag(grip(items[0]), within(list, 0.5, 0.97), () => until(() => list.scrollTop > 200));
    expect(list.scrollTop).to.be.above(200);
  });

  it('drags after a long press', async () => {
    const { items, bins, ended, list } = await mount();
    await touchDrag(grip(items[3]), bins[0]);
    expect([await ended(), list.scrollTop]).to.eql(['dropped', 0]);
  });

  it('picks up, chooses and drops by keyboard, saying each step, and the focus follows', async () => {
    const { items, ended } = await mount();
    items[2].focus();
    await press('Control+m');
    await heard(/^Picked up Item 2 x\..* Bins\. A\.$/);
    await press('ArrowDown');
    await heard(/^B\.$/);
    await press('Enter');
    await ended();
    await heard(/^Dropped Item 2/);
    expect([items[2].parentNode.title, focused() === items[2]]).to.eql(['B', true]);
  });

  it('drags into and out of a window, and Escape leaves the window open', async () => {
    const { items, bins, ended } = await mount();
    const frame = await fixture(
      '<mu-window heading="Box" x="480" y="260" width="250" height="200" open><div style="height: 90px"></div></mu-window>',
    );
    await frame.updateComplete;
    await frames();
    const box = frame.firstChild;
    new DropZone(box, { onDrop: (_, { data }) => void box.append(data.element) });
    new DragZone(box, { getDragData: () => ({ element: box.firstChild }) });
    await drag(grip(items[0]), box);
    expect(await ended()).to.equal('dropped');
    await drag(grip(items[0]), bins[0], () => press('Escape'));
    expect([frame.open, items[0].parentNode === box]).to.eql([true, true]);
    await drag(grip(items[0]), bins[0]);
    await until(() => items[0].parentNode === bins[0]);
  });

  it('names what is wrong with its arguments', () => {
    expect(() => new DragZone(null)).to.throw('DragZone takes an element first, not null.');
    expect(() => new DragZone(document.body, { axis: 'z' })).to.throw('axis is "x" or "y", not z');
    expect(() => new DragZone(document.body, { ticks: -1 })).to.throw('ticks');
    expect(() => new DropZone(document.body, { padding: [1, 2] })).to.throw('one or four numbers');
  });
});
