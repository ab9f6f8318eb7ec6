import { fixture } from '@open-wc/testing';
import { DragZone } from '../../../core/drag/drag-zone.js';
import { DropZone } from '../../../core/drag/drop-zone.js';
import { until } from '../../support/until.js';

const closest = (event, selector) => event.composedPath().find((node) => node.matches?.(selector));

/** A list of items, and two bins in a shadow root, inside a transformed parent. */
export async function mount(dragOptions = {}, dropOptions = {}) {
  const page =
    await fixture(`<div style="display: flex; gap: 60px; transform: translate(30px, 20px) scale(0.9)">
    <div id="list" style="width: 200px; height: 200px; overflow: auto">
      ${Array.from({ length: 30 }, (_, at) => `<div class="item" tabindex="0" style="height: 40px"><b>Item ${at}</b> <i>x</i><input size="1"></div>`).join('')}
    </div>
    <div id="host" style="width: 200px"></div>
  </div>`);
  const root = page.querySelector('#host').attachShadow({ mode: 'open' });
  root.innerHTML = `<div aria-label="Bins">${['A', 'B'].map((name) => `<div class="bin" title="${name}" style="height: 100px">${name}</div>`).join('')}</div>`;
  const log = [];
  const list = page.querySelector('#list');
  const source = new DragZone(list, {
    getDragData: (event) => closest(event, '.item') && { element: closest(event, '.item') },
    onEnd: (_, dropped) => log.push(dropped ? 'dropped' : 'failed'),
    ...dragOptions,
  });
  const sink = new DropZone(root.firstChild, {
    getTargetFromEvent: (event) => closest(event, '.bin'),
    onEnter: (bin) => void log.push(`enter ${bin.title}`),
    onOut: (bin) => void log.push(`out ${bin.title}`),
    onDrop: (bin, { data }) => void bin.append(data.element),
    ...dropOptions,
  });
  const ended = () => until(() => /dropped|failed/.test(log.at(-1)) && log.splice(0).at(-1));
  return {
    page,
    list,
    log,
    ended,
    source,
    sink,
    items: [...list.children],
    bins: [...root.querySelectorAll('.bin')],
  };
}

export const grip = (item) => item.querySelector('b');
