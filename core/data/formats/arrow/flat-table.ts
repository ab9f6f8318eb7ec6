import { need } from '../columnar/reading.js';

/** A table of FlatBuffers, in which Arrow describes its data. A read outside the buffer throws. */
export class FlatTable {
  readonly #view: DataView;
  readonly #start: number;

  /** `pointer` is where the offset of the table is. */
  constructor(view: DataView, pointer = 0) {
    this.#view = view;
    this.#start = this.#follow(pointer);
  }

  /** Fields are numbered from 0, in the order of Arrow's own definitions. One that is absent is 0. */
  byte(field: number): number {
    const at = this.#place(field);
    return at && this.#view.getUint8(at);
  }

  long(field: number): number {
    const at = this.#place(field);
    return at && this.longAt(at);
  }

  longAt(at: number): number {
    return Number(this.#view.getBigInt64(at, true));
  }

  table(field: number): FlatTable | undefined {
    const at = this.#place(field);
    return at ? new FlatTable(this.#view, at) : undefined;
  }

  /** Where each item of a vector is. They are `width` bytes each. */
  items(field: number, width: number): number[] {
    const at = this.#place(field);
    if (!at) return [];
    const start = this.#follow(at) + 4;
    const length = this.#view.getUint32(start - 4, true);
    need(start + length * width <= this.#view.byteLength, 'A vector runs past its message.');
    return Array.from({ length }, (_, index) => start + index * width);
  }

  tables(field: number): FlatTable[] {
    return this.items(field, 4).map((at) => new FlatTable(this.#view, at));
  }

  /** Makes a vector empty, in the buffer itself. */
  clear(field: number): void {
    const at = this.#place(field);
    if (at) this.#view.setUint32(this.#follow(at), 0, true);
  }

  #follow(pointer: number): number {
    return pointer + this.#view.getInt32(pointer, true);
  }

  #place(field: number): number {
    const layout = this.#start - this.#view.getInt32(this.#start, true);
    const entry = 4 + field * 2;
    const offset = entry < this.#view.getInt16(layout, true) ? this.#view.getInt16(layout + entry, true) : 0;
    return offset && this.#start + offset;
  }
}
