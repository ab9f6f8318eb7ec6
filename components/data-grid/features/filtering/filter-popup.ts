import { say } from '../../../../core/element/localize.js';
import { Overlay } from '../../../../core/element/overlay.js';
import type { FilterColumn } from './conditions.js';
import type { Editor } from './editor.js';
import type { GridFilters } from './grid-filters.js';
import { PopupAnchor } from '../../support/popup-anchor.js';

/** The dialog in which one column is filtered. Changes apply as they are made. */
export class FilterPopup {
  readonly #filters: GridFilters;
  readonly #element = Object.assign(document.createElement('div'), {
    className: 'overlay',
    role: 'dialog',
    popover: 'manual',
    tabIndex: -1,
  });
  readonly #overlay: Overlay;
  readonly #anchor: PopupAnchor;
  #editors: Editor[] = [];
  #returnFocus: (() => void) | undefined;
  #name: (() => void) | undefined;

  constructor(filters: GridFilters, signal: AbortSignal) {
    const { grid } = filters;
    const element = this.#element;
    this.#filters = filters;
    this.#anchor = new PopupAnchor(grid, () => this.close());
    this.#overlay = new Overlay(grid.host, {
      popup: () => element,
      onDismiss: (reason) => this.close(reason === 'escape'),
    });
    element.part.add('filter-popup');
    grid.parts.scroller.after(element);
    element.addEventListener('keydown', (event) => this.#onKey(event));
    for (const name of ['input', 'change'])
      element.addEventListener(name, (event) => event.stopPropagation());
    signal.addEventListener('abort', () => {
      this.close(false);
      grid.host.removeController(this.#overlay);
      element.remove();
      this.#anchor.element.remove();
    });
  }

  async open(column: FilterColumn, target: Element, returnFocus: () => void): Promise<void> {
    const filters = this.#filters;
    const { host } = filters.grid;
    const editors = await (await import('./editors.js')).createEditors(filters, column);
    this.close(false);
    if (!this.#element.isConnected) return;
    this.#editors = editors;
    this.#returnFocus = returnFocus;
    const [clear, done] = [document.createElement('mu-button'), document.createElement('mu-button')];
    clear.onclick = () => (this.close(), filters.set(column, []));
    Object.assign(done, { variant: 'primary', onclick: () => this.close() });
    const footer = Object.assign(document.createElement('div'), { className: 'footer' });
    footer.append(clear, done);
    const heading = Object.assign(document.createElement('strong'), { textContent: column.text });
    const controls = editors.flatMap(({ elements }) => elements);
    this.#name = () => {
      this.#element.ariaLabel = say(host, 'Filter {column}', { column: column.text });
      clear.textContent = say(host, 'Clear');
      done.textContent = say(host, 'Done');
    };
    this.#name();
    this.#element.replaceChildren(heading, ...controls, footer);
    this.show();
    this.#overlay.show(this.#anchor.cover(target));
    await (controls[0] as { updateComplete?: unknown }).updateComplete;
    controls[0].focus({ preventScroll: true });
  }

  /** Shows the store's filters. */
  show(): void {
    for (const editor of this.#editors) editor.show();
  }

  reword(): void {
    this.#name?.();
    for (const editor of this.#editors) editor.reword?.();
    this.show();
  }

  close(returnsFocus = true): void {
    for (const editor of this.#editors.splice(0)) editor.finish?.();
    if (returnsFocus) this.#returnFocus?.();
    this.#returnFocus = this.#name = undefined;
    this.#overlay.hide();
    this.#anchor.hide();
    this.#element.replaceChildren();
  }

  #onKey(event: KeyboardEvent): void {
    const target = event.target as HTMLElement & { unreadable?: boolean };
    if (event.isComposing) return;
    if (event.key === 'Enter' && target.localName !== 'mu-button' && !target.unreadable) {
      // Enter in a field's own picker chooses there.
      if (event.composedPath().find((each) => (each as HTMLElement).popover) !== this.#element) return;
      event.preventDefault();
      this.close();
    } else if (event.key === 'Tab') {
      const first = this.#editors[0]?.elements[0];
      const last = this.#element.querySelector<HTMLElement>('.footer > :last-child');
      if (target !== (event.shiftKey ? first : last)) return;
      event.preventDefault();
      (event.shiftKey ? last : first)?.focus();
    }
  }
}
