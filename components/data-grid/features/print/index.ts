import { defineGridFeature, needFeature } from '../../kernel/index.js';
import { Printer } from './printer.js';

/**
 * Tables of all the rows, in print.
 *
 * @csspart print - Holds the tables that are printed in the grid's place.
 */
export class PrintMembers {
  /** Opens the browser's print dialog for this grid alone, with all its loaded rows and visible columns. */
  async print(): Promise<void> {
    (await needFeature<Printer>(this, 'print')).printAlone();
  }
}

// It is never loaded on demand: a browser gives no time between `beforeprint` and the print.
defineGridFeature('print', {
  create: (context) => new Printer(context),
  members: PrintMembers,
});

declare module '../../kernel/members.js' {
  interface GridMembers extends PrintMembers {}
}
