/** One control of a column's filter popup. */
export interface Editor {
  elements: HTMLElement[];
  /** Shows the store's filters. */
  show(): void;
  /** Applies what has been typed and is still waiting for a pause. */
  finish?(): void;
  /** For text that `show` leaves alone. */
  reword?(): void;
}
