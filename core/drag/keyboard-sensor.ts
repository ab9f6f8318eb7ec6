import { ticksOf } from './constraints.js';
import type { DragZone } from './drag-zone.js';
import { placeForKey, placeInNextZone } from './keyboard-places.js';
import { beginDrag, type ActiveDrag } from './manager.js';
import { announce } from './stage.js';
import { nameOf, titleOf } from './wording.js';

const MOVES = /^(Arrow\w+|Home|End|PageUp|PageDown)$/;
/** How far an arrow key moves a free drag that has no ticks. */
const STEP = 10;

/** The drag's place in words, with the zone's name on entering that. */
function describe(drag: ActiveDrag, withZone: boolean): string {
  const { place } = drag;
  if (drag.zone.options.free) return drag.say('{x} across, {y} down.', { ...drag.offset });
  if (!place) return drag.say('There is nowhere to drop it.');
  const { element, options } = place.zone;
  const zone = options.label ?? titleOf(element);
  const target =
    options.describe?.(place.target, drag) ?? ((place.target === element && zone) || nameOf(place.target));
  const refusal = drag.isAllowed ? '' : drag.hint || drag.say('Cannot drop here');
  return [...new Set([withZone ? zone : '', target, refusal])]
    .flatMap((text) => (text ? `${text}.` : []))
    .join(' ');
}

function nudge(drag: ActiveDrag, key: string): void {
  const [xStep, yStep] = ticksOf(drag.zone.options).map((tick) => tick || STEP);
  const sign = (less: string, more: string): number => Number(key === more) - Number(key === less);
  const { x, y } = drag.offset;
  drag.moveBy({
    x: x + sign('ArrowLeft', 'ArrowRight') * xStep,
    y: y + sign('ArrowUp', 'ArrowDown') * yStep,
  });
}

function onKey(drag: ActiveDrag, event: KeyboardEvent): void {
  const { key } = event;
  const { place } = drag;
  drag.isCopyKeyDown = event.ctrlKey || event.altKey;
  if (event.type === 'keyup' || key === 'Control' || key === 'Alt') return drag.goTo(place);
  // The page gets no key during a drag. The browser keeps its own, such as zoom.
  event.stopImmediatePropagation();
  // Nor may the browser type it, as it would into a cell that can be edited.
  if (/^.$/u.test(key) && !event.ctrlKey && !event.metaKey) event.preventDefault();
  const drops = key === 'Enter' || key === ' ';
  if (!drops && key !== 'Escape' && key !== 'Tab' && !MOVES.test(key)) return;
  event.preventDefault();
  if (key === 'Escape') return drag.cancel();
  if (drops) {
    drag.goTo(place);
    if (drag.isAllowed || !place) return drag.drop();
  } else if (drag.zone.options.free) nudge(drag, key);
  else if (key === 'Tab' || !place) drag.goTo(placeInNextZone(drag, event.shiftKey ? -1 : 1));
  else drag.goTo(placeForKey(place.zone, key, place.target, drag) ?? place);
  if (!drag.signal.aborted) announce(describe(drag, drag.place?.zone !== place?.zone));
}

/** Starts a drag by keyboard. The focus stays on the item, and the keys choose a place for it. */
export function pickUp(zone: DragZone, event: KeyboardEvent): void {
  const data = zone.take(event);
  const drag = data && beginDrag(zone, data);
  if (!drag) return;
  event.preventDefault();
  const options = { capture: true, signal: drag.signal };
  for (const name of ['keydown', 'keyup'] as const)
    window.addEventListener(name, (next) => drag.attempt(() => onKey(drag, next)), options);
  window.addEventListener('pointerdown', () => drag.cancel(), options);
  drag.attempt(() => {
    const { free } = zone.options;
    if (!free) drag.goTo(placeInNextZone(drag, 1));
    const help = free
      ? 'Picked up {label}. Arrow keys move it, Enter drops, Escape cancels.'
      : 'Picked up {label}. Arrow keys choose a place, Tab goes to the next area, Enter drops, Escape cancels.';
    announce(
      `${drag.say(help, { label: drag.label })} ${free || (drag.place && !drag.isAllowed) ? '' : describe(drag, true)}`,
    );
  });
}
