// Acts as a user does, with the browser's real keys and mouse.
import { executeServerCommand, sendKeys, sendMouse } from '@web/test-runner-commands';

export const devtools = (method, params = {}) => executeServerCommand('devtools', { method, params });

export async function frames(count = 2) {
  while (count-- > 0) await new Promise(requestAnimationFrame);
}

export async function holding(modifiers, act) {
  for (const key of modifiers) await sendKeys({ down: key });
  try {
    await act();
  } finally {
    for (const key of modifiers) await sendKeys({ up: key });
  }
}

/** Presses each of the keys, written as `Enter` or `Control+Shift+End`. */
export async function press(...chords) {
  for (const chord of chords) {
    const keys = chord.split(/\+(?!$)/);
    await holding(keys.slice(0, -1), () => sendKeys({ press: keys.at(-1) }));
  }
}

export const type = (text) => sendKeys({ type: text });

/** The middle of an element, or an `[x, y]` as it is. */
export function pointOf(target) {
  if (Array.isArray(target)) return target.map(Math.round);
  const { left, top, width, height } = target.getBoundingClientRect();
  return [Math.round(left + width / 2), Math.round(top + height / 2)];
}

export const moveTo = (target) => sendMouse({ type: 'move', position: pointOf(target) });
export const mouseDown = (button = 'left') => sendMouse({ type: 'down', button });
export const mouseUp = (button = 'left') => sendMouse({ type: 'up', button });

export function click(target, ...modifiers) {
  return holding(modifiers, () => sendMouse({ type: 'click', position: pointOf(target) }));
}

export async function doubleClick(target) {
  const [x, y] = pointOf(target);
  await moveTo([x, y]);
  for (const clickCount of [1, 2]) {
    for (const type of ['mousePressed', 'mouseReleased']) {
      await devtools('Input.dispatchMouseEvent', { type, x, y, button: 'left', clickCount });
    }
  }
}

/** `beforeRelease` runs with the button still down. */
export async function drag(from, to, beforeRelease) {
  const [start, end] = [pointOf(from), pointOf(to)];
  await moveTo(start);
  await mouseDown();
  try {
    for (const share of [0.25, 0.5, 1]) await moveTo(start.map((at, axis) => at + (end[axis] - at) * share));
    await frames();
    await beforeRelease?.();
  } finally {
    await mouseUp();
  }
}

export async function wheel(target, deltaY, deltaX = 0) {
  const [x, y] = pointOf(target);
  await devtools('Input.dispatchMouseEvent', { type: 'mouseWheel', x, y, deltaX, deltaY });
}

/** The focused element, through shadow roots. */
export function focused() {
  let element = document.activeElement;
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element;
}
