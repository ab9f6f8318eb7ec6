// Unlike the features, this is never loaded on demand: a browser gives no time between `beforeprint` and the print.
import type { GridEngine } from '../../kernel/engine.js';
import { preparePage } from './page.js';
import { styles } from './print.styles.js';
import { tablesOf } from './tables.js';

/** The grid whose `print()` was called. */
let chosen: Element | undefined;

/** Puts tables of all its rows in a grid's place while the page is printed. */
export class Printer {
  readonly #grid: GridEngine;
  #undo: (() => void) | undefined;

  constructor(grid: GridEngine) {
    this.#grid = grid;
  }

  listen(signal: AbortSignal): void {
    window.addEventListener('beforeprint', () => this.#prepare(), { signal });
    window.addEventListener('afterprint', () => this.#restore(), { signal });
    signal.addEventListener('abort', () => this.#restore());
  }

  printAlone(): void {
    chosen = this.#grid.host;
    try {
      // Some browsers return from `print` before they fire `beforeprint`.
      this.#restore();
      this.#prepare();
      window.print();
    } finally {
      chosen = undefined;
    }
  }

  #prepare(): void {
    const { host, root, rows } = this.#grid;
    if (this.#undo || !host.store || (chosen ? chosen !== host : !host.checkVisibility())) return;
    rows.flush();
    const sheet = styles.styleSheet as CSSStyleSheet;
    if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets.push(sheet);
    const printed = document.createElement('div');
    printed.part.add('print');
    printed.append(...tablesOf(this.#grid, host.store));
    root.append(printed);
    const restorePage = preparePage(host, host === chosen);
    this.#undo = () => {
      printed.remove();
      restorePage();
      rows.regain();
    };
  }

  #restore(): void {
    this.#undo?.();
    this.#undo = undefined;
  }
}
