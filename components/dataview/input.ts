import { placeFor } from '../../core/element/press.js';
import { isRtl } from '../../core/element/tree.js';
import { KeyMap, type KeyBinding } from '../../core/keyboard/key-map.js';
import type { DataviewEngine } from './engine.js';

const CONTROL = 'a[href], button, input, label, select, summary, textarea, [contenteditable], [tabindex]';

/** The mouse and the keys. The listeners are on the view's own elements, and go when they do. */
export function bindInput(view: DataviewEngine, scroller: HTMLElement): void {
  const { host, list } = view;
  const { rows: lines, selection, press } = list;

  /** The index of the item that an event is on, unless it is on a control inside that. */
  function indexOf(event: Event): number | undefined {
    const item = host.itemAt(event);
    const path = event.composedPath();
    const inner = item ? path.slice(0, path.indexOf(item.element)) : [];
    if (inner.some((node) => node instanceof Element && node.matches(CONTROL))) return undefined;
    const index = placeFor(press, event);
    return index < 0 ? undefined : index;
  }

  function tell(
    name: 'mu-item-click' | 'mu-item-dblclick',
    index: number | undefined,
    originalEvent: MouseEvent | KeyboardEvent,
  ): void {
    if (index !== undefined) list.fireItemEvent(name, { index, originalEvent });
  }

  function move(wanted: number, event: KeyboardEvent): void {
    const from = view.cursor.index;
    view.goTo(wanted);
    if (event.shiftKey && host.selectionMode === 'multi') {
      selection.anchorAt(from);
      selection.choose(view.cursor.index, { range: true, toggle: true });
    } else if (host.selectionMode === 'single') selection.choose(view.cursor.index);
  }

  /** Keeps to the same column, but for a last line that is too short to have it. */
  function moveLines(count: number, event: KeyboardEvent): void {
    const { perLine, cursor } = view;
    const line = Math.max(0, Math.min(lines.count - 1, Math.floor(cursor.index / perLine) + count));
    move(line * perLine + (cursor.index % perLine), event);
  }

  function page(sign: number, event: KeyboardEvent): void {
    const step = sign * Math.max(1, Math.floor(lines.height / lines.rowHeight));
    lines.scrollTo(lines.position + step * lines.rowHeight);
    moveLines(step, event);
  }

  // What is drawn must be what the store holds before a position is read from it.
  scroller.addEventListener('pointerdown', () => lines.flush());
  // Shift-click selects items, not the text between them.
  scroller.addEventListener('mousedown', (event) => event.shiftKey && getSelection()?.removeAllRanges());
  scroller.addEventListener('dblclick', (event) => tell('mu-item-dblclick', indexOf(event), event));

  scroller.addEventListener('focusin', (event) => {
    const item = list.isPainting ? undefined : host.itemAt(event);
    const index = placeFor(press, event);
    if (!item || index < 0) return;
    view.setCursor(index);
    // An item that is tabbed to is brought into view. One that is pressed must not move under the pointer.
    if (item.element.matches(':focus-visible')) view.goTo(index);
    else lines.paint();
  });

  scroller.addEventListener('click', (event) => {
    const index = indexOf(event);
    if (index === undefined) return;
    view.setCursor(index);
    selection.choose(index, { range: event.shiftKey, toggle: event.ctrlKey || event.metaKey });
    lines.paint();
    tell('mu-item-click', view.cursor.index, event);
  });

  const bind = (key: KeyBinding['key'], handler: (event: KeyboardEvent) => void): KeyBinding => ({
    key,
    handler,
    shift: 'any',
  });
  new KeyMap({
    target: scroller,
    preventDefault: true,
    processEvent(event: KeyboardEvent) {
      lines.flush();
      return indexOf(event) === undefined ? undefined : event;
    },
    bindings: [
      bind('ArrowDown', (event) => moveLines(1, event)),
      bind('ArrowUp', (event) => moveLines(-1, event)),
      bind(['ArrowLeft', 'ArrowRight'], (event) => {
        const step = (event.key === 'ArrowRight') === isRtl(host) ? -1 : 1;
        if (host.layout === 'tiles') move(view.cursor.index + step, event);
      }),
      bind(['Home', 'Ctrl+Home', 'Meta+ArrowUp'], (event) => move(0, event)),
      bind(['End', 'Ctrl+End', 'Meta+ArrowDown'], (event) => move(Infinity, event)),
      bind('PageDown', (event) => page(1, event)),
      bind('PageUp', (event) => page(-1, event)),
      bind(['Space', 'Mod+Space'], ({ shiftKey }) =>
        selection.choose(view.cursor.index, { toggle: true, range: shiftKey }),
      ),
      bind('Enter', (event) => tell('mu-item-dblclick', view.cursor.index, event)),
      { key: 'Mod+A', handler: () => selection.selectAll() },
    ],
  });
}
