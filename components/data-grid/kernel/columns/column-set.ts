import { DataError } from '../../../../core/base/data-error.js';
import { stateTypes, checkField } from '../../../../core/data/access/fields.js';
import { sourceOf } from '../../../../core/data/access/list-source.js';
import { fieldTypes } from '../../../../core/data/fields/field-types.js';
import type { Store } from '../../../../core/data/store/store.js';
import { warn } from '../../../../core/element/property-rules.js';
import { messageOf } from '../../../../core/events/report.js';
import { differ } from '../inputs.js';
import type { ColumnConfig, PlacedColumn } from './column-config.js';
import { GridColumn } from './column.js';

/** The id of the column of selection checkboxes. No field's name can be the same. */
export const CHECKBOXES = '\0checkboxes';
const CHECKBOX_CONFIG: ColumnConfig = { width: 40, align: 'center', resizable: false, movable: false };

/** What a user, or `updateColumn`, can change about a column. */
export type ColumnChanges = Pick<ColumnConfig, 'width' | 'flex' | 'hidden' | 'pinned'>;

function byId(configs: readonly ColumnConfig[]): Map<string, ColumnConfig> {
  const columns = new Map<string, ColumnConfig>();
  for (const config of configs) {
    const stem = config.id ?? config.field ?? 'column';
    let id = stem;
    for (let copy = 2; columns.has(id); copy++) id = `${stem}-${copy}`;
    columns.set(id, config);
  }
  return columns;
}

const sameMembers = (a: object, b: object): boolean =>
  Object.keys({ ...a, ...b }).every((key) => (a as never)[key] === (b as never)[key]);

/** A grid's columns: those declared or inferred, with the user's changes on top. */
export class ColumnSet {
  /** The columns on show, in order. The array is replaced whenever any of them changes. */
  visible: readonly GridColumn[] = [];
  /** How often `visible` has been replaced. */
  builds = 0;
  /** Every column by its id, as the application has it, without the user's changes. */
  declared: ReadonlyMap<string, ColumnConfig> = new Map();
  readonly #host: Element;
  #order: string[] = [];
  readonly #changes = new Map<string, ColumnChanges>();
  /** The columns whose widths the user has not chosen, but which were fixed so that another could be resized. */
  readonly held = new Set<string>();
  readonly #having = new Map<keyof ColumnConfig, GridColumn[]>();
  /** What `visible` was built from. */
  #built: unknown[] = [];
  #version = 0;
  readonly #warnings = new Set<string>();

  constructor(host: Element) {
    this.#host = host;
  }

  /** Every column in its present order, hidden ones too. */
  get configs(): (ColumnConfig & { id: string })[] {
    return this.#order.map((id) => ({ ...this.declared.get(id), ...this.#changes.get(id), id }));
  }

  /** The user's changes stay, except where the declaration of that very thing has changed. */
  declare(configs: readonly ColumnConfig[]): void {
    const old = this.declared;
    const next = byId(configs.map((config) => ({ ...config })));
    const sameOrder = old.size === next.size && !differ([...old.keys()], [...next.keys()]);
    if (sameOrder && [...next].every(([id, config]) => sameMembers(config, old.get(id) ?? {}))) return;
    if (!sameOrder) this.#order = [...next.keys()];
    for (const [id, changes] of this.#changes) {
      const [before, after] = [old.get(id), next.get(id)];
      for (const option of ['hidden', 'pinned'] as const)
        if (before?.[option] !== after?.[option]) delete changes[option];
      if (before?.width === after?.width && before?.flex === after?.flex) continue;
      delete changes.width;
      delete changes.flex;
    }
    this.declared = next;
    this.#version++;
  }

  change(id: string, changes: ColumnChanges): void {
    this.#need(id);
    if ('width' in changes) this.held.delete(id);
    // A width of its own takes a column out of the flexible ones.
    this.#changes.set(id, {
      ...this.#changes.get(id),
      ...(changes.width !== undefined && { flex: undefined }),
      ...changes,
    });
    this.#version++;
  }

  /** `index` counts all columns, hidden ones too. */
  move(id: string, index: number): void {
    this.#need(id);
    this.reorder(this.#order.filter((other) => other !== id).toSpliced(Math.max(0, index), 0, id));
  }

  /** Takes the ids of all columns, hidden ones too. */
  reorder(ids: string[]): void {
    this.#order = ids;
    this.#version++;
  }

  /** The columns on show that have the option. Every paint asks, so the answer is kept. */
  having(option: keyof ColumnConfig): readonly GridColumn[] {
    let columns = this.#having.get(option);
    if (!columns) this.#having.set(option, (columns = this.visible.filter(({ config }) => config[option])));
    return columns;
  }

  has(option: keyof ColumnConfig): boolean {
    return this.having(option).length > 0;
  }

  invalidate(): void {
    this.#version++;
  }

  /** Rebuilds `visible` if anything that it depends on has changed. */
  build(
    store: Store | null,
    locale: string | undefined,
    hasCheckboxes: boolean,
    arrange: (columns: PlacedColumn[]) => PlacedColumn[],
  ): void {
    const schema = store?.model.schema;
    const inputs = (): unknown[] => [
      this.#version,
      store,
      schema?.version,
      locale,
      hasCheckboxes,
      sourceOf(store)?.keptCount === 0,
    ];
    if (!differ(inputs(), this.#built)) return;
    const configs = this.configs.map((config) => this.#checked(config, store));
    if (store) stateTypes(store, configs);
    this.#built = inputs();
    this.builds++;
    const shown: PlacedColumn[] = [
      ...(hasCheckboxes && configs.length > 0 ? [{ ...CHECKBOX_CONFIG, id: CHECKBOXES }] : []),
      ...configs.filter(({ hidden }) => !hidden),
    ];
    this.visible = arrange(shown).map((config, index) =>
      Object.assign(new GridColumn(this.#host, config.id, config, schema, locale), { index }),
    );
    this.#having.clear();
  }

  /** Warns of what cannot be used, and leaves it out. */
  #checked<Config extends ColumnConfig & { id: string }>(config: Config, store: Store | null): Config {
    const attempt = (check: () => unknown, option?: keyof ColumnConfig): void => {
      try {
        check();
      } catch (error) {
        const warning = `column "${config.id}": ${messageOf(error)}`;
        if (!this.#warnings.has(warning)) warn(this.#host, warning);
        this.#warnings.add(warning);
        if (option) delete config[option];
      }
    };
    const { field, type } = config;
    if (type) attempt(() => fieldTypes.need(type), 'type');
    if (field !== undefined && !config.renderer) attempt(() => store && checkField(store, field));
    for (const option of ['width', 'minWidth', 'flex'] as const) {
      attempt(() => {
        const value = config[option] ?? 0;
        if (!(Number.isFinite(value) && value >= 0))
          throw new RangeError(`${option} cannot be "${value}". Use a number.`);
      }, option);
    }
    return config;
  }

  #need(id: string): void {
    if (this.declared.has(id)) return;
    throw new DataError('config', `There is no column "${id}". The columns are: ${this.#order.join(', ')}.`);
  }
}
