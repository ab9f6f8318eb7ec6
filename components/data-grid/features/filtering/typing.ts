import type { FieldElement } from '../../../field/field-element.js';

const PAUSE = 250;

/**
 * Calls `apply` when the user pauses in a field, and at once when they finish. Returns the function that
 * finishes for them. The field's events go no further, or a form round the grid would take them for its own.
 */
export function onTyping(field: FieldElement, apply: (isFinished: boolean) => void): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const run = (isFinished: boolean): void => {
    clearTimeout(timer);
    timer = undefined;
    apply(isFinished);
  };
  const finish = (): void => void (timer !== undefined && run(true));
  field.addEventListener('input', (event) => {
    event.stopPropagation();
    clearTimeout(timer);
    timer = setTimeout(() => run(false), PAUSE);
  });
  field.addEventListener('change', (event) => {
    event.stopPropagation();
    run(true);
  });
  field.addEventListener('focusout', finish);
  field.addEventListener('mu-validity-change', (event) => event.stopPropagation());
  return finish;
}
