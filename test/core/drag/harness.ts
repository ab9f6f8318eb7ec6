import { until } from '../../support/until.js';
import { pointOf, touchEnd, touchMove, touchStart } from '../../support/user.js';

function stageIn(root) {
  for (const element of root.querySelectorAll('*')) {
    const found = element.matches('.mu-drag')
      ? element.shadowRoot
      : element.shadowRoot && stageIn(element.shadowRoot);
    if (found) return found;
  }
}

/** The newest of the ghosts, indicators or highlights on show. */
export const shown = (part) =>
  [...(stageIn(document)?.querySelectorAll(`[part~="${part}"]:not([hidden])`) ?? [])].at(-1);
export const heard = (pattern) =>
  until(() => pattern.test(stageIn(document)?.querySelector('[aria-live]').textContent));

/** A point in an element, by shares of its width and height. */
export function within(element, across, down) {
  const { x, y, width, height } = element.getBoundingClientRect();
  return [x + width * across, y + height * down];
}
export const above = (element) => within(element, 0.3, 0.2);
export const below = (element) => within(element, 0.3, 0.8);

/** Rests a finger until the item lifts, then carries it. */
export async function touchDrag(from, to) {
  const [start, stop] = [pointOf(from), pointOf(to)];
  await until(() => !shown('ghost'));
  await touchStart(start);
  await until(() => shown('ghost'));
  for (const share of [0.3, 0.6, 1]) await touchMove(start.map((at, axis) => at + (stop[axis] - at) * share));
  await touchEnd();
}
