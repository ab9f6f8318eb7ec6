import { targetOf } from '../../core/element/for-target.js';
import { isRtl } from '../../core/element/tree.js';
import { KeyMap } from '../../core/keyboard/key-map.js';
import type { Menu } from './menu.js';

/** How far below the top of a tall element a menu opens by keyboard. */
const MOST_DROP = 40;

const menus = new Set<Menu>();
let keys: KeyMap | undefined;

/** Starts or stops opening a menu as the context menu of its `for`. All menus share two listeners. */
export function serveAsContextMenu(menu: Menu, serves: boolean): void {
  if (serves) menus.add(menu);
  else menus.delete(menu);
  if (menus.size > 0) {
    document.addEventListener('contextmenu', open);
    keys ??= new KeyMap({ target: document, bindings: { key: ['Shift+F10', 'ContextMenu'], handler: open } });
  } else {
    document.removeEventListener('contextmenu', open);
    keys?.destroy();
    keys = undefined;
  }
}

function cornerOf(element: Element): { x: number; y: number } {
  const { left, right, top, bottom } = element.getBoundingClientRect();
  return { x: isRtl(element) ? right : left, y: Math.max(0, Math.min(bottom, top + MOST_DROP)) };
}

function open(event: MouseEvent | KeyboardEvent): void {
  if (event.defaultPrevented) return;
  const byTarget = new Map<EventTarget | null, Menu>([...menus].map((menu) => [targetOf(menu), menu]));
  const path = event.composedPath();
  const menu = byTarget.get(path.find((each) => byTarget.has(each))!);
  const source = path[0] as Element;
  if (!menu) return;
  if (
    !menu.dispatchEvent(new CustomEvent('mu-before-context-menu', { detail: { source }, cancelable: true }))
  )
    return;
  event.preventDefault();
  if (event instanceof MouseEvent) menu.show({ x: event.clientX, y: event.clientY }, { focus: 'menu' });
  else menu.show(cornerOf(source));
}
