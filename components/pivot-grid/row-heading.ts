import { html, type ChildPart } from 'lit';
import { Directive, directive } from 'lit/directive.js';
import { setAttribute } from '../../core/element/recycler.js';
import { expander } from '../data-grid/support/expander.js';

export interface Heading {
  text: string;
  level: number;
  isMissing: boolean;
  /** `undefined` for a row that has none inside it. */
  isOpen: boolean | undefined;
  hasLevels: boolean;
}

function mark(cell: HTMLElement, depth: number, isOpen: boolean | undefined): void {
  setAttribute(cell, 'role', 'rowheader');
  setAttribute(cell, 'aria-expanded', isOpen?.toString());
  cell.style.setProperty('--_depth', String(depth));
}

/** No renderer runs for the grid's row of totals, and its first cell may have headed a group before. */
export function markTotalHeading(root: ShadowRoot): void {
  new MutationObserver(() => {
    const cell = root.querySelector<HTMLElement>('[part~=summary-row] > [aria-colindex="1"]');
    if (cell) mark(cell, 0, undefined);
  }).observe(root, { subtree: true, childList: true, attributeFilter: ['part'] });
}

/** A renderer draws only inside its cell. A directive can also give the cell its role and state. */
class RowHeading extends Directive {
  override update(part: ChildPart, [heading]: [Heading]): unknown {
    const cell = (part.parentNode as Element).parentElement as HTMLElement;
    mark(cell, heading.hasLevels ? heading.level + 1 : 0, heading.isOpen);
    return this.render(heading);
  }

  render({ text, isMissing, isOpen }: Heading): unknown {
    return html`${isOpen === undefined ? '' : expander}<span
        part=${isMissing ? 'label label-missing' : 'label'}
        >${text}</span
      >`;
  }
}

export const rowHeading = directive(RowHeading);
