import { setAttribute } from '../element/recycler.js';
import { boxOf, clamp } from './constraints.js';
import type { Point } from './drag.js';
import type { DropIndicator } from './drop-zone.js';
import type { ActiveDrag } from './manager.js';
import { showOnStage } from './stage.js';

const SVG = 'http://www.w3.org/2000/svg';
const SIGNS = {
  move: 'M3 8.5l3.5 3.5L13 4.5',
  copy: 'M8 3v10M3 8h10',
  refused: 'M3.8 3.8l8.4 8.4M14 8A6 6 0 1 1 2 8a6 6 0 0 1 12 0',
};
/** Between the pointer and the ghost. */
const GAP = 14;
const LINE = 2;

function cover(element: HTMLElement, { x, y, width, height }: DOMRect): void {
  Object.assign(element.style, { translate: `${x}px ${y}px`, width: `${width}px`, height: `${height}px` });
}

/** The indicator's box, cut to its zone; nothing if it has scrolled out of that. */
function shapeOf({ box, edge }: DropIndicator, zone: DOMRect): DOMRect | undefined {
  const sides = boxOf(box).toJSON() as Record<'top' | 'bottom' | 'left' | 'right', number>;
  if (edge) {
    const at = sides[edge];
    const [start, end] =
      edge === 'top' || edge === 'bottom' ? (['top', 'bottom'] as const) : (['left', 'right'] as const);
    [sides[start], sides[end]] = [at - LINE / 2, at + LINE / 2];
  }
  const [left, top] = [Math.max(sides.left, zone.left), Math.max(sides.top, zone.top)];
  const [right, bottom] = [Math.min(sides.right, zone.right), Math.min(sides.bottom, zone.bottom)];
  return right > left && bottom > top ? new DOMRect(left, top, right - left, bottom - top) : undefined;
}

/**
 * What a drag looks like: the ghost, the drop indicator, and the way back after a failed drop. Style them
 * as `.mu-drag::part(ghost)`.
 *
 * @csspart ghost - The box that follows the pointer.
 * @csspart ghost-allowed - The ghost, where it can be dropped.
 * @csspart ghost-refused - The ghost, where it cannot.
 * @csspart ghost-status - The sign in the ghost that says which.
 * @csspart ghost-label - What is dragged.
 * @csspart ghost-count - How many are dragged, if there are several.
 * @csspart ghost-hint - Says why a drop is refused.
 * @csspart indicator - Marks where the drop would go.
 * @csspart indicator-line - The indicator, between two items.
 * @csspart indicator-refused - The indicator, where the drop is refused.
 * @csspart highlight - Flashes over the item after a drop that failed.
 */
export class Feedback {
  readonly #drag: ActiveDrag;
  readonly #indicator: HTMLElement;
  readonly #ghost: HTMLElement;
  readonly #sign = document.createElementNS(SVG, 'path');
  readonly #hint: HTMLElement;

  constructor(drag: ActiveDrag) {
    const { count = 1, label } = drag.data;
    const content = drag.zone.options.getGhost?.(drag) ?? (label || drag.label);
    this.#drag = drag;
    this.#indicator = showOnStage('indicator');
    this.#ghost = showOnStage('ghost');
    const status = this.#ghost.appendChild(document.createElementNS(SVG, 'svg'));
    status.setAttribute('viewBox', '0 0 16 16');
    status.part.add('ghost-status');
    status.append(this.#sign);
    this.#addPart('ghost-label').append(content);
    if (count > 1) this.#addPart('ghost-count').append(drag.say('{count}', { count }));
    this.#hint = this.#addPart('ghost-hint');
    this.draw();
  }

  draw(): void {
    const drag = this.#drag;
    const { isAllowed, input, hint } = drag;
    const indicator = this.#wantedIndicator();
    const shape =
      indicator && drag.place && shapeOf(indicator, drag.place.zone.element.getBoundingClientRect());
    // A keyboard's drag has no pointer to show where it is, so refused places are marked too.
    this.#indicator.hidden = !shape || (!isAllowed && input === 'pointer');
    const part = `indicator${indicator?.edge ? ' indicator-line' : ''}${isAllowed ? '' : ' indicator-refused'}`;
    setAttribute(this.#indicator, 'part', part);
    if (shape) cover(this.#indicator, shape);

    setAttribute(this.#ghost, 'part', `ghost ghost-${isAllowed ? 'allowed' : 'refused'}`);
    setAttribute(this.#sign, 'd', SIGNS[isAllowed ? (drag.copy ? 'copy' : 'move') : 'refused']);
    if (this.#hint.textContent !== hint) this.#hint.textContent = hint;
    const beside = shape && { x: shape.x + shape.width / 2, y: shape.y + Math.min(shape.height / 2, GAP) };
    this.#placeGhost((input === 'keyboard' && beside) || drag.point);
  }

  hide(): void {
    this.#indicator.remove();
    this.#ghost.remove();
  }

  /** Slides the ghost back to the item, and highlights that. */
  repair(): void {
    const { element, source } = this.#drag;
    const box = element && shapeOf({ box: element }, source.getBoundingClientRect());
    if (!box) return;
    const fade = (shown: HTMLElement, to: Keyframe, duration: number): void => {
      const remove = (): void => shown.remove();
      shown
        .animate({ ...to, opacity: 0 } as PropertyIndexedKeyframes, { duration, easing: 'ease-in' })
        .finished.then(remove, remove);
    };
    const highlight = showOnStage('highlight');
    cover(highlight, box);
    fade(highlight, {}, 700);
    if (matchMedia('(prefers-reduced-motion: reduce)').matches) return;
    highlight.after(this.#ghost);
    this.#ghost.showPopover();
    fade(this.#ghost, { translate: `${box.x}px ${box.y}px` }, 250);
  }

  #wantedIndicator(): DropIndicator | null | undefined {
    const { place } = this.#drag;
    if (!place) return undefined;
    const { getIndicator } = place.zone.options;
    if (getIndicator) return getIndicator(place.target, this.#drag);
    return place.target instanceof Element ? { box: place.target } : undefined;
  }

  #addPart(name: string): HTMLElement {
    const part = this.#ghost.appendChild(document.createElement('span'));
    part.part.add(name);
    return part;
  }

  #placeGhost({ x, y }: Point): void {
    const { offsetWidth, offsetHeight, style } = this.#ghost;
    const left = clamp(x + GAP, 0, innerWidth - offsetWidth);
    const top = y + GAP + offsetHeight > innerHeight ? y - GAP - offsetHeight : y + GAP;
    style.translate = `${left}px ${top}px`;
  }
}
