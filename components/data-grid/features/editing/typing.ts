// Typing on a cell starts an edit. What is typed before the editor has the focus is kept, and played into it.
import { setAttribute } from '../../../../core/element/recycler.js';
import { activeElement } from '../../../../core/keyboard/focus-order.js';
import type { GridContext } from '../../kernel/index.js';

/** The part of the EditContext API that is used. With it an input method composes in any element. */
interface TextContext extends EventTarget {
  text: string;
  updateControlBounds(bounds: DOMRect): void;
  updateSelectionBounds(bounds: DOMRect): void;
}

type Host = HTMLElement & { editContext?: TextContext | null };

/** The character that a key types, if any. */
function characterOf(event: KeyboardEvent): string | undefined {
  const isShortcut = (event.ctrlKey || event.metaKey) && !event.getModifierState('AltGraph');
  // Alt alone is the browser's menus, except on a Mac, where it types other characters.
  const isMenu = event.altKey && !event.ctrlKey && /^[a-z\d]$/i.test(event.key);
  return /^.$/u.test(event.key) && !isShortcut && !isMenu ? event.key : undefined;
}

export class Typing {
  readonly #grid: GridContext;
  readonly #start: () => boolean;
  #queue: (string | KeyboardEvent)[] = [];
  #isHolding = false;
  #host: Host | undefined;
  #composition: Promise<unknown> | undefined;
  #endComposition: (() => void) | undefined;

  /** `start` opens the editor of the cursor's cell by way of `during`, and returns whether it has one. */
  constructor(grid: GridContext, signal: AbortSignal, start: () => boolean) {
    this.#grid = grid;
    this.#start = start;
    grid.parts.scroller.addEventListener(
      'keydown',
      (event) => {
        if (event.defaultPrevented || event.isComposing || this.holdBack(event)) return;
        const character = characterOf(event);
        if (event.target !== grid.cursor.element || !character || character === ' ') return;
        if (event.keyCode !== 229 && this.#type(character)) event.preventDefault();
      },
      { capture: true, signal },
    );
    grid.parts.scroller.addEventListener('focusout', () => this.#endComposition?.(), { signal });
  }

  /** Keeps a key for the editor that is opening. Returns whether there is one. */
  holdBack(event: KeyboardEvent): boolean {
    if (!this.#isHolding || event.isComposing || event.keyCode === 229) return false;
    this.#queue.push(characterOf(event) ?? event);
    event.preventDefault();
    event.stopPropagation();
    return true;
  }

  /** Holds keys back until `open` has settled, and drops them if it opened nothing. */
  async during(open: () => Promise<boolean>): Promise<boolean> {
    this.#isHolding = true;
    let isOpen = false;
    try {
      return (isOpen = await open());
    } finally {
      this.#isHolding = false;
      const typed = this.#queue.splice(0);
      if (!isOpen) this.listenAt(undefined);
      else for (const each of typed) this.#replay(each);
    }
  }

  /**
   * Holds keys back until a save has ended, and then until what `next` opens has. They are dropped if it is
   * refused. Escape or a press ends the wait, as the user has then turned to something else.
   */
  async after(saved: Promise<boolean>, next?: () => Promise<boolean> | undefined): Promise<boolean> {
    const listeners = new AbortController();
    const turnedAway = new Promise<boolean>((resolve) => {
      const stop = (): void => {
        this.#isHolding = false;
        resolve(false);
      };
      const options = { capture: true, signal: listeners.signal };
      window.addEventListener('pointerdown', stop, options);
      window.addEventListener('keydown', ({ key }) => key === 'Escape' && stop(), options);
    });
    this.#isHolding = true;
    const isSaved = await Promise.race([saved, turnedAway]).finally(() => {
      listeners.abort();
      this.#isHolding = false;
    });
    return (isSaved ? next?.() : undefined) ?? this.during(async () => isSaved);
  }

  /** Resolves when no text is being composed: moving the focus would cut that short. */
  async idle(): Promise<void> {
    while (this.#composition) await this.#composition;
  }

  /** Lets an input method start in that cell. */
  listenAt(cell: Host | undefined): void {
    const Context = Reflect.get(window, 'EditContext') as (new () => TextContext) | undefined;
    if (cell === this.#host || !Context) return;
    this.#endComposition?.();
    if (this.#host) {
      this.#host.editContext = null;
      for (const name of ['virtualkeyboardpolicy', 'data-composing']) this.#host.removeAttribute(name);
    }
    this.#host = cell;
    if (!cell) return;
    const context = (cell.editContext = new Context());
    cell.setAttribute('virtualkeyboardpolicy', 'manual');
    let taken = 0;
    const take = (): void => {
      const text = context.text.slice(taken);
      taken = context.text.length;
      if (text) this.#type(text);
      if (!this.#isHolding) cell.removeAttribute('data-composing');
    };
    context.addEventListener('compositionstart', () => {
      context.updateControlBounds(cell.getBoundingClientRect());
      context.updateSelectionBounds(cell.getBoundingClientRect());
      taken = context.text.length;
      this.#composition = new Promise<void>((resolve) => {
        this.#endComposition = () => {
          this.#composition = this.#endComposition = undefined;
          resolve();
        };
      });
    });
    context.addEventListener('textupdate', () => {
      if (!this.#composition) return take();
      const earlier = this.#queue.filter((each) => typeof each === 'string').join('');
      setAttribute(cell, 'data-composing', earlier + context.text.slice(taken));
    });
    context.addEventListener('compositionend', () => {
      this.#endComposition?.();
      take();
    });
  }

  #type(text: string): boolean {
    this.#grid.viewport.flush();
    if (!this.#isHolding && !this.#start()) return false;
    this.#queue.push(text);
    return true;
  }

  #replay(typed: string | KeyboardEvent): void {
    const target = activeElement();
    if (this.#isHolding) this.#queue.push(typed);
    else if (typeof typed !== 'string') {
      const isFree = target?.dispatchEvent(new KeyboardEvent('keydown', typed));
      if (isFree && typed.key === 'Backspace') document.execCommand('delete');
    } else if (target === this.#grid.cursor.element) this.#type(typed);
    // No other call types into a field as a user does, with its selection, events and undo.
    else if (target?.matches('input, textarea')) document.execCommand('insertText', false, typed);
  }
}
