import { DataError } from '../../../base/data-error.js';
import { checkLimit } from '../../../base/limits.js';
import { phrase } from '../../../base/phrase.js';
import { Pacer, type Steps } from '../../../base/steps.js';
import type { ReadContext } from '../reader.js';

/** A few bytes can stand for any number of equal cells, so each cell counts as this many at least. */
const CELL_SIZE = 4;

/** Throws if a file contradicts itself. `fault` becomes the `cause` of the error that the user sees. */
export function need(condition: unknown, fault: string): asserts condition {
  if (!condition) throw new Error(fault);
}

export const isCount = (value: unknown): value is number => Number.isSafeInteger(value) && Number(value) >= 0;

export const unpackedSize = (bytes: number, cells: number): number => Math.max(bytes, cells * CELL_SIZE);

export const checkUnpacked = (size: number): void => checkLimit('fileSize', size, 'Unpacked, the file');

/** The reading of one file: its pauses, its progress and how much it has unpacked. */
export class Reading {
  /** From 0 to 1. */
  progress = 0;
  readonly #pacer: Pacer;
  readonly #report: () => void;
  #size = 0;

  constructor({ signal, onProgress }: ReadContext) {
    this.#pacer = new Pacer(signal);
    this.#report = () => onProgress?.(this.progress);
  }

  /** Lets the page work if it is due to. Rejects once the load is cancelled. */
  pause(): Promise<void> {
    return this.#pacer.pause(this.#report);
  }

  async run(steps: Steps): Promise<void> {
    do await this.pause();
    while (!steps.next().done);
  }

  /** To be called before that much is unpacked. */
  reserve(bytes: number, cells = 0): void {
    need(isCount(bytes) && isCount(cells), 'A size is negative or missing.');
    checkUnpacked((this.#size += unpackedSize(bytes, cells)));
  }
}

/** Damage shows as any kind of error, in our checks or deep in a library. The user is told one thing. */
export async function refusingDamage<Result>(format: string, work: Promise<Result>): Promise<Result> {
  try {
    return await work;
  } catch (cause) {
    if (cause instanceof DataError) throw cause;
    throw new DataError('parse', phrase('The {format} file is damaged or cut short.', { format }), { cause });
  }
}
