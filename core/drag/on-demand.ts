// Dragging is too much code for every page to carry, so an element imports only this file, and the rest
// arrives when the element first has a group:
//
//   readonly #dragging = new DragOnDemand(this, () =>
//     import('./dragging.js').then(({ attach }) => () => attach(this)));
//
// `attach` makes the zones and returns the function that destroys them. It is called whenever the element
// is connected, rendered and has a group, so the zones should read the groups afresh, as `dragGroupsOf` does.
import type { ReactiveController, ReactiveElement } from 'lit';
import { report } from '../events/report.js';

/** Each is a list of names, separated by spaces. `ddGroup` counts as both of the others. */
export interface DragGroups {
  dragGroup?: string | null;
  dropGroup?: string | null;
  ddGroup?: string | null;
}

type Attach = () => () => void;

export const dragGroupsOf = (host: DragGroups): string => `${host.dragGroup ?? ''} ${host.ddGroup ?? ''}`;
export const dropGroupsOf = (host: DragGroups): string => `${host.dropGroup ?? ''} ${host.ddGroup ?? ''}`;

export class DragOnDemand implements ReactiveController {
  /** Settles when the code has loaded and is attached. An element's `getUpdateComplete` awaits it. */
  ready: Promise<void> | undefined;
  readonly #host: ReactiveElement & DragGroups;
  readonly #load: () => Promise<Attach>;
  #attach: Attach | undefined;
  #detach: (() => void) | undefined;

  constructor(host: ReactiveElement & DragGroups, load: () => Promise<Attach>) {
    this.#host = host;
    this.#load = load;
    host.addController(this);
  }

  hostConnected(): void {
    if (this.#host.hasUpdated) this.hostUpdated();
  }

  hostUpdated(): void {
    const host = this.#host;
    if (!host.isConnected || !(host.dragGroup || host.dropGroup || host.ddGroup)) this.hostDisconnected();
    else if (this.#attach) this.#detach ??= this.#attach();
    else {
      this.ready ??= this.#load().then(
        (attach) => {
          this.#attach = attach;
          this.hostUpdated();
        },
        (error) => {
          this.ready = undefined;
          report(error);
        },
      );
    }
  }

  hostDisconnected(): void {
    this.#detach?.();
    this.#detach = undefined;
  }
}
