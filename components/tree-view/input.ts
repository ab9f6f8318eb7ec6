// The keys of the ARIA tree pattern, and clicks. The listeners are on the tree's own elements, and go with them.
import type { TreeSource } from '../../core/data/access/tree-source.js';
import { placeFor } from '../../core/element/press.js';
import { setAttribute } from '../../core/element/recycler.js';
import { isRtl } from '../../core/element/tree.js';
import { KeyMap, type KeyBinding } from '../../core/keyboard/key-map.js';
import { TypeAhead } from '../../core/keyboard/type-ahead.js';
import { openSiblings } from './branches.js';
import type { TreeEngine } from './engine.js';
import { CONTROLS, hasCheckbox, type NodeView } from './node-view.js';

type Act = (event: KeyboardEvent, tree: TreeSource, key: number) => unknown;

export function bindKeys(engine: TreeEngine, scroller: HTMLElement): void {
  const { host, list } = engine;
  const { rows, selection } = list;
  const typeAhead = new TypeAhead();
  const pageSize = (): number => Math.max(1, Math.floor(rows.height / rows.rowHeight) - 1);

  function goTo(index: number, extendsRange = false): void {
    const from = engine.cursor;
    engine.goTo(index);
    if (host.selectionMode === 'single') selection.choose(engine.cursor);
    else if (extendsRange) {
      selection.anchorAt(from);
      selection.choose(engine.cursor, { range: true, toggle: true });
    }
  }

  const goSideways: Act = (event, tree, key) => {
    const isOpen = tree.opennessOf(key);
    const parent = tree.indexOfKey(tree.parentOf(key)!);
    if ((event.key === 'ArrowRight') === isRtl(host)) {
      if (isOpen) tree.setOpen(key, false);
      else if (parent >= 0) goTo(parent);
    } else if (isOpen === false || tree.loadErrorOf(key)) tree.setOpen(key, true);
    else if (tree.sizeOf(key) > 0) goTo(engine.cursor + 1);
  };

  const choose: Act = (event, tree, key) => {
    const isPlain = !event.shiftKey && !event.ctrlKey && !event.metaKey;
    if (isPlain && hasCheckbox(host, tree, key)) engine.toggleCheck(key);
    else selection.choose(engine.cursor, { toggle: true, range: event.shiftKey });
  };

  /** Returns whether the key was text. */
  function type(event: KeyboardEvent, tree: TreeSource): boolean {
    if (!typeAhead.takes(event)) return false;
    event.preventDefault();
    const { cursor } = engine;
    if (event.key === '*') openSiblings(tree, tree.keyAt(cursor)!);
    else {
      const found = typeAhead.find(event, engine.texts(), cursor);
      if (found >= 0) goTo(found);
    }
    return true;
  }

  const bind = (key: KeyBinding['key'], act: Act, more?: Partial<KeyBinding>): KeyBinding => ({
    key,
    ...more,
    handler(event) {
      const tree = engine.tree!;
      typeAhead.reset();
      // Returning false from `act` leaves the key to the browser.
      if (act(event, tree, tree.keyAt(engine.cursor)!) !== false) event.preventDefault();
    },
  });
  const anyShift = { shift: 'any' } as const;
  const move = (key: KeyBinding['key'], step: () => number): KeyBinding =>
    bind(key, (event) => goTo(engine.cursor + step(), event.shiftKey), anyShift);

  new KeyMap({
    target: scroller,
    processEvent(event: KeyboardEvent) {
      rows.flush();
      const { tree } = engine;
      const isOnRow = event.target === engine.tabStop();
      return tree && isOnRow && !event.defaultPrevented && !type(event, tree) ? event : undefined;
    },
    bindings: [
      move('ArrowDown', () => 1),
      move('ArrowUp', () => -1),
      move(['Home', 'Mod+Home'], () => -Infinity),
      move(['End', 'Mod+End'], () => Infinity),
      move('PageDown', pageSize),
      move('PageUp', () => -pageSize()),
      bind(['ArrowLeft', 'ArrowRight'], goSideways),
      bind(['Space', 'Mod+Space'], choose, anyShift),
      bind('Enter', (event, tree, key) =>
        tree.loadErrorOf(key)
          ? tree.setOpen(key, true)
          : list.fireItemEvent('mu-item-dblclick', { index: engine.cursor, originalEvent: event }),
      ),
      bind('F2', (_, tree, key) => host.editable && engine.rename.start(tree.nodeOf(key))),
      bind('Mod+A', () => host.selectionMode === 'multi' && selection.selectAll()),
    ],
  });
}

export function bindPointer(engine: TreeEngine, scroller: HTMLElement): void {
  const { list } = engine;
  const { rows, selection, press } = list;
  const isOnControl = ({ target }: Event): boolean => (target as Element).closest(CONTROLS) !== null;
  /** The row that the event is on, and the present place of the node that it is meant for. */
  const rowOf = (event: Event): { view: NodeView; index: number; key: number } | undefined => {
    const view = engine.viewOf(event);
    const index = placeFor(press, event);
    if (event.defaultPrevented || !view || index < 0) return undefined;
    return { view, index, key: engine.tree!.keyAt(index)! };
  };

  scroller.addEventListener('focusin', (event) => {
    if (list.isPainting) return;
    const view = engine.viewOf(event);
    const index = placeFor(press, event);
    if (index >= 0) engine.setCursor(index);
    // A row that is tabbed to is brought into view. One that is pressed must not move under the pointer.
    if (view?.element.matches(':focus-visible')) rows.reveal(engine.cursor);
    rows.paint();
  });

  scroller.addEventListener('click', (event) => {
    const row = rowOf(event);
    if (!row) return;
    const { view, index, key } = row;
    if (view.marks.takes(event, engine.tree!, key)) return engine.goTo(index);
    if (event.target === view.checkArea) return engine.toggleCheck(key);
    if (isOnControl(event)) return;
    selection.choose(index, { range: event.shiftKey, toggle: event.ctrlKey || event.metaKey });
    list.fireItemEvent('mu-item-click', { index, originalEvent: event });
  });

  scroller.addEventListener('dblclick', (event) => {
    const row = rowOf(event);
    if (!row || isOnControl(event)) return;
    const [tree, { view, index, key }] = [engine.tree!, row];
    if (event.target === view.marks.toggle || event.target === view.checkArea) return;
    const isOpen = tree.opennessOf(key);
    if (engine.host.editable && view.label.contains(event.target as Node))
      engine.rename.start(tree.nodeOf(key));
    else if (isOpen !== undefined) tree.setOpen(key, !isOpen);
    list.fireItemEvent('mu-item-dblclick', { index, originalEvent: event });
  });

  scroller.addEventListener('pointerover', (event) => {
    const label = engine.viewOf(event)?.label;
    if (label)
      setAttribute(label, 'title', label.scrollWidth > label.clientWidth ? label.innerText : undefined);
  });
}
