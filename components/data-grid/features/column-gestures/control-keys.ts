import { controlsIn, isEnabled, type GridContext } from '../../kernel/index.js';

function withinCell(event: KeyboardEvent, cell: HTMLElement): void {
  if (event.isComposing) return;
  if (event.key === 'Escape' || event.key === 'F2') {
    event.preventDefault();
    event.stopPropagation();
    cell.focus();
  } else if (event.key === 'Tab') {
    const controls = controlsIn(cell).filter(isEnabled);
    const next =
      controls[
        controls.findIndex((control) => control.contains(event.target as Node)) + (event.shiftKey ? -1 : 1)
      ];
    if (next) event.preventDefault();
    next?.focus();
  }
}

/** Inside a cell the keys are its controls', but for the ones that lead out or among them. */
export function bindControlKeys({ cursor, parts }: GridContext): void {
  parts.scroller.addEventListener('keydown', (event) => {
    const cell = cursor.element;
    if (!event.defaultPrevented && event.target !== cell && cell?.contains(event.target as Node))
      withinCell(event, cell);
  });
}
