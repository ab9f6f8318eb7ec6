import { html, type ChildPart } from 'lit';
import { Directive, directive } from 'lit/directive.js';
import { setAttribute } from '../../core/element/recycler.js';
import { expander } from '../data-grid/expander.js';

export interface Heading {
  text: string;
  level: number;
  isMissing: boolean;
  /** `undefined` for a row that has none inside it. */
  isOpen: boolean | undefined;
  hasLevels: boolean;
}

/** A renderer draws only inside its cell. A directive can also give the cell its role and state. */
class RowHeading extends Directive {
  override update(part: ChildPart, [heading]: [Heading]): unknown {
    const cell = (part.parentNode as Element).parentElement as HTMLElement;
    setAttribute(cell, 'role', 'rowheader');
    setAttribute(cell, 'aria-expanded', heading.isOpen?.toString());
    cell.style.setProperty('--_depth', String(heading.hasLevels ? heading.level + 1 : 0));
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
