// Which control a server's error is about.
import { labelFor, pathLabel } from '../../core/language/path-label.js';
import type { Words } from '../../core/language/words.js';
import { parsePath } from '../../core/values/path.js';

interface Named {
  name: string;
  modelField?: { config: { mapping?: unknown } };
}

export interface Place<Control> {
  control: Control;
  /** The steps from the control's value to the part of it that is at fault, such as `['1', 'quantity']`. */
  rest: string[];
}

/** `UnitPrice`, `unit_price` and `unitPrice` are one name, and Rails writes `lines` as `lines_attributes`. */
export const loosely = (step: string): string =>
  step
    .replace(/_attributes$/, '')
    .replace(/[-_ ]/g, '')
    .toLowerCase();

/** The control with the longest name that the path starts with. Its own spelling beats a server's. */
export function placeOf<Control extends Named>(
  path: string,
  controls: readonly Control[],
): Place<Control> | undefined {
  const steps = parsePath(path);
  const spellings = controls
    .flatMap((control) =>
      [control.name, control.modelField?.config.mapping].map((name) => ({
        control,
        start: typeof name === 'string' ? parsePath(name) : [],
      })),
    )
    .filter(({ start }) => start.length > 0)
    .sort((a, b) => b.start.length - a.start.length);
  const find = (wanted: string[], spell: (step: string) => string): Place<Control> | undefined => {
    const found = spellings.find(({ start }) =>
      start.every((step, at) => at < wanted.length && spell(step) === spell(wanted[at])),
    );
    return found && { control: found.control, rest: wanted.slice(found.start.length) };
  };
  // Rails blames `customer` for a bad `customer_id`.
  const asKey = steps.map((step, at) => (at === steps.length - 1 ? `${step}_id` : step));
  return find(steps, String) ?? find(steps, loosely) ?? find(asKey, loosely);
}

/** What people are told that an error is about, when it cannot be shown on a control of its own. */
export function nameOfPath(
  path: string,
  words: Words,
  control: { name: string; label: string } | undefined,
  rest: readonly string[],
): string {
  if (control)
    return pathLabel(rest, words, control.label === control.name ? labelFor(control.name) : control.label);
  const steps = parsePath(path);
  return steps.length > 1 ? pathLabel(steps, words) : path;
}
