import type { GridContext } from '../../kernel/index.js';
import { preparePage } from './page.js';
import { styles } from './print.styles.js';
import { tablesOf } from './tables.js';

/** The grid whose `print()` was called. */
let chosen: Element | undefined;

/** Puts tables of all its rows in a grid's place while the page is printed. */
export class Printer {
  readonly #grid: GridContext;
  #undo: (() => void) | undefined;

  constructor(grid: GridContext) {
    this.#grid = grid;
  }

  connected(signal: AbortSignal): void {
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
    const { host, root, viewport: rows } = this.#grid;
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
