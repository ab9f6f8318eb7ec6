// One walk: a page with a grid, the model beside it, and the means to act on one and compare the two.
import type { Page } from 'playwright-core';
import { Difference, compareScreen, compareServer, compareStore, exportsOf, same } from './comparison.js';
import type { Position, Seen, SeenRow } from './comparison.js';
import { Cursor } from './cursor.js';
import { Model } from './model.js';
import { FIELDS, SIZES, startingRows, type Setup, type Value } from './rows.js';
import type { Server, Table } from './server.js';

/** How long a grid may stay busy. */
const BUSY_MS = 60_000;

export class Walker {
  readonly model: Model;
  readonly cursor: Cursor;
  /** What the user has done, in words. */
  readonly log: string[] = [];
  /** Errors and warnings of the page. */
  readonly errors: string[] = [];
  clipboard: Value[][] | undefined;
  seen!: Seen;
  /** The rows that this step's save has moved to another page of a buffered store. The cursor need not follow them. */
  readonly strayed = new Set<string>();
  #table: Table = [];
  /** How many loads the store had made when it last agreed with the model. */
  #loadsAtRest = 0;

  /** `patience` is how many milliseconds the page may take to agree with the model. */
  constructor(
    readonly page: Page,
    readonly setup: Setup,
    readonly patience: number,
  ) {
    this.model = new Model(setup);
    this.cursor = new Cursor(this.model);
  }

  async start(server: Server): Promise<void> {
    const { store, mode, autoSync } = this.setup;
    const { path, table } = server.addTable(startingRows(this.setup));
    this.#table = table;
    const remote = { proxy: { type: 'rest', url: path }, autoLoad: true, autoSync };
    const { pageSize, maxPages } = SIZES.buffered;
    const storeConfig = {
      local: { data: table },
      paged: { ...remote, pageSize: SIZES.paged.pageSize, remoteSort: true, remoteFilter: true },
      buffered: { ...remote, buffered: true, pageSize, maxPages },
    }[store];
    await this.page.goto(server.url);
    await this.call('start', { mode, storeConfig });
    await this.compare();
  }

  /** Calls a function of page.js. One string crosses far faster than Playwright's own form of an object. */
  async call(name: string, ...args: unknown[]) {
    const json = await this.page.evaluate(
      `Promise.resolve(walk.${name}(...${JSON.stringify(args)})).then(JSON.stringify)`,
    );
    return json && JSON.parse(json as string);
  }

  /** Looks at the page after each frame, until it is at rest and `check` no longer throws. */
  async until(check: (seen: Seen) => unknown = () => {}): Promise<void> {
    const deadline = Date.now() + BUSY_MS;
    // Patience runs only while the page is at rest, and in frames too, so a slow machine is not taken for a fault.
    let rest = { since: Date.now(), frames: 0 };
    for (;;) {
      this.seen = await this.call('observe');
      same('Errors in the page', this.errors, []);
      if (this.seen.isBusy) {
        if (Date.now() > deadline) throw new Difference('The grid', 'it stays busy');
        rest = { since: Date.now(), frames: 0 };
        continue;
      }
      try {
        await check(this.seen);
        return;
      } catch (error) {
        const isLate = ++rest.frames > 20 && Date.now() - rest.since > this.patience;
        if (isLate || !(error instanceof Difference)) throw error;
      }
    }
  }

  /** Waits for the store, the screen and the server to agree with the model. */
  async agree(more?: (seen: Seen) => unknown): Promise<void> {
    if (this.model.isStale && !this.cursor.draft) this.#reload();
    this.cursor.follow();
    await this.until((seen) => {
      // An editor does not hold back a buffered store that needs another page.
      if (this.model.isStale && this.setup.store === 'buffered' && seen.loads > this.#loadsAtRest) {
        this.#reload();
        this.cursor.follow();
      }
      this.#compareStore(seen);
      compareScreen(seen, this.model, this.cursor);
      if (this.setup.store !== 'local') compareServer(this.#table, this.model);
      return more?.(seen);
    });
    this.#loadsAtRest = this.seen.loads;
    this.strayed.clear();
  }

  /** Ends a step. Exports are not waited for: the first must be right. */
  async compare(more?: (seen: Seen) => unknown): Promise<void> {
    await this.agree(more);
    const exports = exportsOf(this.model, this.cursor, this.seen);
    const files = await this.call(
      'exports',
      exports.map(([options]) => options),
    );
    exports.forEach(([, compare], at) => compare(files[at]));
  }

  /** The lines in view that are of a kind. */
  inView(kind: 'row' | 'group'): (SeenRow & { key: string; point: Position })[] {
    const { lines } = this.model;
    return this.seen.rows.flatMap(({ point, ...row }) =>
      point && lines[row.line].kind === kind ? { ...row, point, key: lines[row.line].key } : [],
    );
  }

  /** The middle of a cell. The column -1 has the checkboxes. */
  pointAt({ point }: { point: Position }, column: number): Position {
    return { x: this.seen.columns.at(column - 4) as number, y: point.y };
  }

  async key(key: string): Promise<void> {
    this.log.push(`press ${key}`);
    await this.page.keyboard.press(key);
  }

  /** A click that stays where it began. If it ends an edit, the save is drawn while the button is down. */
  async click(what: string, { x, y }: Position, { modifier = '', button = 'left' as 'left' | 'right' } = {}) {
    const { mouse, keyboard } = this.page;
    this.log.push(`${modifier && `${modifier}-`}click ${what}`);
    if (modifier) await keyboard.down(modifier);
    if (this.cursor.draft) {
      await mouse.move(x, y);
      await mouse.down({ button });
      this.cursor.saveDraft();
      await this.#saved();
      if (this.model.isStale) {
        this.#reload();
        await this.until((seen) => this.#compareStore(seen));
      }
      await mouse.up({ button });
    } else await mouse.click(x, y, { button });
    if (modifier) await keyboard.up(modifier);
  }

  async clickControl(name: string, column?: number, options?: Parameters<Walker['click']>[2]): Promise<void> {
    const what = column === undefined ? name : `${name} ${column}`;
    await this.click(what, await this.call('locate', name, column), options);
  }

  async refresh(): Promise<void> {
    await this.#saved();
    await this.clickControl('refresh');
    this.model.load();
    this.cursor.forget();
    await this.agree();
  }

  /** Presses the page's own button, which calls `sync()`. */
  async save(): Promise<void> {
    await this.clickControl('save');
    this.model.save();
    this.cursor.forget();
  }

  /** Comes back to the grid's cursor, as Tab would, if the focus is elsewhere. */
  async focus(): Promise<void> {
    if (!this.seen.hasFocus) await this.call('focus');
  }

  /** The store loads its pages again after a save. A buffered one may not load those that rows have gone to. */
  #reload(): void {
    const { model, cursor, setup } = this;
    const pageOf = (index: number): number => Math.floor(index / SIZES.buffered.pageSize);
    const before = model.view;
    model.load();
    if (setup.store !== 'buffered') return;
    for (const [index, row] of model.view.entries())
      if (pageOf(index) !== pageOf(before.indexOf(row))) this.strayed.add(row.code);
    if (cursor.cell && !cursor.draft && this.strayed.has(cursor.cell.code)) cursor.forget();
  }

  #compareStore(seen: Seen): void {
    this.model.seenGroups = seen.records.map((record) => String(record?.[FIELDS.indexOf('team')]));
    compareStore(seen, this.model);
  }

  #saved(): Promise<void> {
    return this.until(() => this.setup.store === 'local' || compareServer(this.#table, this.model));
  }
}
