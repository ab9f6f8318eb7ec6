import type { Box, Limits } from './geometry.js';
import type { WindowElement } from './window.js';

const DOCK_GAP = 4;

const pixels = (value: number | undefined): string => (value === undefined ? '' : `${value}px`);

/** CSS keeps the window inside its area, so nothing has to watch the size of either. */
function offset(at: number | undefined, room: string): string {
  const free = `(${room} - 100%)`;
  return at === undefined ? `round(${free} / 2, 1px)` : `clamp(0px, ${at}px, round(down, ${free}, 1px))`;
}

/** Writes a window's place as a translation, which costs no layout, and its size. */
export function place(host: WindowElement, dialog: HTMLElement): void {
  const { style } = dialog;
  style.translate = `${offset(host.x, '100cqw')} ${offset(host.y, '100cqh')}`;
  style.width = pixels(host.width);
  style.maxWidth = style.width && '100cqw';
  style.height = pixels(host.height);
  style.minWidth = `min(${host.minWidth}px, 100cqw)`;
  style.minHeight = `min(${host.minHeight}px, 100cqh)`;
}

/** Puts a minimized window in its place in the rows along the bottom of its area. */
export function dock(dialog: HTMLElement, area: HTMLElement, index: number): void {
  const perRow = Math.max(1, Math.floor(area.clientWidth / (dialog.offsetWidth + DOCK_GAP)));
  dialog.style.setProperty('--_dock-column', String(index % perRow));
  dialog.style.setProperty('--_dock-row', String(Math.floor(index / perRow)));
}

/** `scale` is how much a transformed ancestor magnifies the area. */
export function measure(
  host: WindowElement,
  dialog: HTMLElement,
  area: HTMLElement,
): { box: Box; limits: Limits; scale: number } {
  const [inner, outer] = [dialog.getBoundingClientRect(), area.getBoundingClientRect()];
  const scale = outer.width / area.offsetWidth || 1;
  const [x, y] = [inner.x - outer.x, inner.y - outer.y].map((length) => Math.round(length / scale));
  return {
    box: { x, y, width: dialog.offsetWidth, height: dialog.offsetHeight },
    limits: {
      width: area.offsetWidth,
      height: area.offsetHeight,
      minWidth: host.minWidth,
      minHeight: host.minHeight,
    },
    scale,
  };
}
