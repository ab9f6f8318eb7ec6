import { PlacedCell } from './cell-view.js';

function part(name: string): HTMLElement {
  const element = document.createElement('span');
  element.setAttribute('part', name);
  return element;
}

export class HeaderCell extends PlacedCell {
  readonly label = part('header-text');
  readonly handle = part('resize-handle');
  readonly mark = part('sort-indicator');
  checkbox: HTMLInputElement | undefined;

  constructor() {
    super('columnheader');
    this.mark.ariaHidden = 'true';
    this.element.append(this.label, this.mark, this.handle);
  }
}
