// Acts as a user does, with the browser's real keys, mouse and touch. runner-input.mjs is the other side.
import { executeServerCommand } from '@web/test-runner-commands';

export async function frames(count = 2) {
  while (count-- > 0) await new Promise(requestAnimationFrame);
}

/** Whether a frame came between two steps would otherwise be chance. With STRAIN=frames, none does. */
async function drawn() {
  if (window.inputOutrunsFrames) return;
  await frames(1);
  await new Promise((resolve) => setTimeout(resolve));
}

/** Each step is the name of an action and its arguments. */
async function perform(...steps) {
  await drawn();
  await executeServerCommand('input', steps);
  await drawn();
}

const keysDown = (keys) => keys.map((key) => ['keyDown', key]);
const keysUp = (keys) => keys.map((key) => ['keyUp', key]);

export async function holding(modifiers, act) {
  await perform(...keysDown(modifiers));
  try {
    await act();
  } finally {
    await perform(...keysUp(modifiers));
  }
}

/** Presses each of the keys, written as `Enter` or `Control+Shift+End`. */
export async function press(...chords) {
  for (const chord of chords) {
    const modifiers = chord.split(/\+(?!$)/);
    const key = modifiers.pop();
    await perform(...keysDown(modifiers), ['press', key], ...keysUp(modifiers));
  }
}

export const type = (text) => perform(['type', text]);

/** Gives all the keys the time of the first, so that a stall of the machine is not taken for a pause. */
export async function typeAhead(text) {
  let time;
  const stamp = (event) => Object.defineProperty(event, 'timeStamp', { value: (time ??= event.timeStamp) });
  addEventListener('keydown', stamp, true);
  await type(text);
  removeEventListener('keydown', stamp, true);
}

/** The middle of an element, or an `[x, y]` as it is. */
export function pointOf(target) {
  if (Array.isArray(target)) return target.map(Math.round);
  const { left, top, width, height } = target.getBoundingClientRect();
  return [Math.round(left + width / 2), Math.round(top + height / 2)];
}

export const moveTo = (target) => perform(['move', ...pointOf(target)]);
export const mouseDown = (button = 'left') => perform(['mouseDown', button]);
export const mouseUp = (button = 'left') => perform(['mouseUp', button]);

export function click(target, ...modifiers) {
  return perform(...keysDown(modifiers), ['click', ...pointOf(target), 1], ...keysUp(modifiers));
}

/**
 * Firefox's driver counts clicks by the clock, and sends two single ones if the machine stalls between them.
 * The second is then replaced by what a double click ends with.
 */
export async function doubleClick(target) {
  const [clientX, clientY] = pointOf(target);
  let clicks = 0;
  function keepCount(event) {
    if (!event.isTrusted || event.detail === 0 || ++clicks !== 2 || event.detail === 2) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    const [clicked] = event.composedPath();
    const init = { bubbles: true, cancelable: true, composed: true, clientX, clientY, detail: 2 };
    for (const name of ['click', 'dblclick']) clicked.dispatchEvent(new MouseEvent(name, init));
  }
  addEventListener('click', keepCount, true);
  await perform(['click', clientX, clientY, 2]);
  removeEventListener('click', keepCount, true);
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

export const wheel = (target, deltaY, deltaX = 0) => perform(['wheel', ...pointOf(target), deltaX, deltaY]);

export const touchStart = (target) => perform(['touchStart', ...pointOf(target)]);
export const touchMove = (target) => perform(['touchMove', ...pointOf(target)]);
export const touchEnd = () => perform(['touchEnd']);

/** Puts a finger on the first point, draws it through the others and lifts it. */
export async function swipe(from, ...through) {
  await touchStart(from);
  for (const target of through) await touchMove(target);
  await touchEnd();
}

/** The focused element, through shadow roots. */
export function focused() {
  let element = document.activeElement;
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element;
}
