import type { Model } from '../data/model/model.js';
import type { Store } from '../data/store/store.js';
import { fire } from '../element/fire.js';

/** With no target, `into` means the end of the container. */
export type DropPosition = 'before' | 'after' | 'into';

interface Drop {
  /** The element that the drag came from. */
  source: HTMLElement;
  position: DropPosition;
  copy: boolean;
}

export interface RecordDropDetail extends Drop {
  kind: 'records';
  /** Before the drop, those dragged. After it, those that `store` now has, which may be new ones. */
  records: Model[];
  sourceStore: Store;
  store: Store;
  target: Model | null;
}

export interface WidgetDropDetail extends Drop {
  kind: 'widget';
  /** Before the drop, the child that was dragged. After it, that child or its clone. */
  widget: HTMLElement;
  target: HTMLElement | null;
  /** Its place among the widgets of the source, and the place that it is to have here. */
  oldIndex: number;
  index: number;
}

export type DropDetail = RecordDropDetail | WidgetDropDetail;

export type BeforeDropDetail = DropDetail & {
  /** Puts the drop off until the promise settles. `false` or a rejection refuses it. */
  waitUntil(decision: PromiseLike<unknown>): void;
  /** Accepts the drop, but leaves the change to the listener. No `mu-drop` follows. */
  takeOver(): void;
};

declare global {
  interface HTMLElementEventMap {
    'mu-before-drop': CustomEvent<BeforeDropDetail>;
    'mu-drop': CustomEvent<DropDetail>;
  }
}

/** Fires `mu-before-drop`, and waits for whatever its listeners ask. Rejects if one of their promises does. */
export async function askToDrop(host: HTMLElement, detail: DropDetail): Promise<'yes' | 'no' | 'taken'> {
  const decisions: PromiseLike<unknown>[] = [];
  let isTaken = false;
  let isOpen = true;
  const isWanted = fire(host, 'mu-before-drop', {
    ...detail,
    waitUntil(decision) {
      if (!isOpen)
        throw new Error('mu-before-drop: call waitUntil() in the listener itself, before any await.');
      decisions.push(decision);
    },
    takeOver: () => void (isTaken = true),
  });
  isOpen = false;
  if (!isWanted) return isTaken ? 'taken' : 'no';
  if ((await Promise.all(decisions)).includes(false)) return 'no';
  return isTaken ? 'taken' : 'yes';
}
