import { setAttribute } from '../../../../core/element/recycler.js';
import type { GridContext } from '../../kernel/index.js';

/** Gives a cell or a header whose text is cut off all of it as a tooltip, when the pointer comes over it. */
export function bindTooltips(grid: GridContext): void {
  const { scroller } = grid.parts;
  function explain(target: Node): void {
    const element = grid.header.locate(target)?.label ?? grid.body.locate(target)?.cell?.element;
    // The tooltip of an invalid cell says what is wrong with it.
    if (!element || element.ariaInvalid) return;
    const isCut = element.scrollWidth > element.clientWidth;
    setAttribute(element, 'title', isCut ? element.textContent.trim().slice(0, 1000) : undefined);
  }
  scroller.addEventListener('pointerover', ({ target }) => explain(target as Node));
  scroller.querySelectorAll(':hover').forEach(explain);
}
