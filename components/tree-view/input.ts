// The keys of the ARIA tree pattern, and clicks. The listeners are on the tree's own elements, and go with them.
import type { TreeCollection } from '../../core/data/tree/tree-collection.js';
import { setAttribute } from '../../core/element/recycler.js';
import { isRtl } from '../../core/element/tree.js';
import { KeyMap, type KeyBinding } from '../../core/keyboard/key-map.js';
import { TypeAhead } from '../../core/keyboard/type-ahead.js';
import { hasFailed, opennessOf, openSiblings, setOpen } from './branches.js';
import type { TreeEngine } from './engine.js';
import { CONTROLS, hasCheckbox, type NodeView } from './node-view.js';

type Act = (event: KeyboardEvent, tree: TreeCollection, slot: number) => unknown;

export function bindKeys(engine: TreeEngine): void {
  const { host, rows, selection } = engine;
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

  const goSideways: Act = ({ key }, tree, slot) => {
    const isOpen = opennessOf(tree, slot);
    const parent = tree.links.parentOf(slot);
    if ((key === 'ArrowRight') === isRtl(host)) {
      if (isOpen) setOpen(tree, slot, false);
      else if (parent >= 0) goTo(tree.view.indexOf(parent));
    } else if (isOpen === false || hasFailed(tree, slot)) setOpen(tree, slot, true);
    else if (tree.view.sizeOf(slot) > 0) goTo(engine.cursor + 1);
  };

  const choose: Act = (event, tree, slot) => {
    const isPlain = !event.shiftKey && !event.ctrlKey && !event.metaKey;
    if (isPlain && hasCheckbox(host, tree, slot)) engine.toggleCheck(slot);
    else selection.choose(engine.cursor, { toggle: true, range: event.shiftKey });
  };

  /** Returns whether the key was text. */
  function type(event: KeyboardEvent, tree: TreeCollection): boolean {
    if (!typeAhead.takes(event)) return false;
    event.preventDefault();
    const { field, cursor } = engine;
    if (event.key === '*') openSiblings(tree, tree.view.slotAt(cursor));
    else {
      const found = typeAhead.find(
        event,
        Array.from(tree.view.slots(), (slot) => engine.textAt(slot, field)),
        cursor,
      );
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
      if (act(event, tree, tree.view.slotAt(engine.cursor)) !== false) event.preventDefault();
    },
  });
  const anyShift = { shift: 'any' } as const;
  const move = (key: KeyBinding['key'], step: () => number): KeyBinding =>
    bind(key, (event) => goTo(engine.cursor + step(), event.shiftKey), anyShift);

  new KeyMap({
    target: engine.parts.scroller,
    processEvent(event: KeyboardEvent) {
      rows.flush();
      const { tree } = engine;
      const isOnRow = event.target === engine.viewAt(engine.cursor)?.element;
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
      bind('Enter', (event, tree, slot) =>
        hasFailed(tree, slot)
          ? setOpen(tree, slot, true)
          : engine.fireItemEvent('mu-item-dblclick', engine.cursor, event),
      ),
      bind('F2', (_, tree, slot) => host.editable && engine.rename.start(tree.nodeAt(slot))),
      bind('Mod+A', () => host.selectionMode === 'multi' && selection.selectAll()),
    ],
  });
}

export function bindPointer(engine: TreeEngine): void {
  const { rows, selection } = engine;
  const { scroller } = engine.parts;
  const isOnControl = ({ target }: Event): boolean => (target as Element).closest(CONTROLS) !== null;
  /** The row that the event is on, and the present place of the node that it is meant for. */
  const rowOf = (event: Event): { view: NodeView; index: number; slot: number } | undefined => {
    const [view, index = -1] = [engine.viewOf(event), engine.press.indexFor(event)];
    if (event.defaultPrevented || !view || index < 0) return undefined;
    return { view, index, slot: engine.tree!.view.slotAt(index) };
  };

  scroller.addEventListener('focusin', (event) => {
    if (engine.isPainting) return;
    const view = engine.viewOf(event);
    const index = engine.press.indexFor(event) ?? -1;
    if (index >= 0) engine.setCursor(index);
    // A row that is tabbed to is brought into view. One that is pressed must not move under the pointer.
    if (view?.element.matches(':focus-visible')) rows.reveal(engine.cursor);
    rows.paint();
  });

  scroller.addEventListener('click', (event) => {
    const row = rowOf(event);
    if (!row) return;
    const { view, index, slot } = row;
    if (view.marks.takes(event, engine.tree!, slot)) return engine.goTo(index);
    if (event.target === view.checkArea) return engine.toggleCheck(slot);
    if (isOnControl(event)) return;
    selection.choose(index, { range: event.shiftKey, toggle: event.ctrlKey || event.metaKey });
    engine.fireItemEvent('mu-item-click', index, event);
  });

  scroller.addEventListener('dblclick', (event) => {
    const row = rowOf(event);
    if (!row || isOnControl(event)) return;
    const [tree, { view, index, slot }] = [engine.tree!, row];
    if (event.target === view.marks.toggle || event.target === view.checkArea) return;
    const isOpen = opennessOf(tree, slot);
    if (engine.host.editable && view.label.contains(event.target as Node))
      engine.rename.start(tree.nodeAt(slot));
    else if (isOpen !== undefined) setOpen(tree, slot, !isOpen);
    engine.fireItemEvent('mu-item-dblclick', index, event);
  });

  scroller.addEventListener('pointerover', (event) => {
    const label = engine.viewOf(event)?.label;
    if (label)
      setAttribute(label, 'title', label.scrollWidth > label.clientWidth ? label.innerText : undefined);
  });
}
