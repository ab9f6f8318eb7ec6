import type { GridContext } from '../kernel/index.js';

/**
 * What a column's popup is placed at. It lies over the button that opened it, because header cells are reused
 * and removed while the popup is open; and so it takes the press that closes the popup again.
 */
export class PopupAnchor {
  readonly element = Object.assign(document.createElement('div'), {
    className: 'popup-anchor',
    hidden: true,
  });
  readonly #base: HTMLElement;

  constructor(grid: GridContext, close: () => void) {
    this.#base = grid.parts.scroller.parentElement as HTMLElement;
    this.#base.append(this.element);
    this.element.addEventListener('mousedown', (event) => event.preventDefault());
    this.element.addEventListener('click', close);
  }

  cover(target: Element): HTMLElement {
    const [base, box] = [this.#base.getBoundingClientRect(), target.getBoundingClientRect()];
    // Under zoom or a transform, the viewport's pixels are not the grid's.
    const px = (length: number): string => `${(length * this.#base.offsetWidth) / base.width}px`;
    Object.assign(this.element.style, {
      left: px(Math.max(0, Math.min(box.left - base.left, base.width - box.width))),
      top: px(box.top - base.top),
      width: px(box.width),
      height: px(box.height),
    });
    this.element.hidden = false;
    return this.element;
  }

  hide(): void {
    this.element.hidden = true;
  }
}
