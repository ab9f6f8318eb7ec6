import { messageOf, report } from '../../../core/events/report.js';
import type { GridContext } from './context.js';
import type { GridFeature } from './feature.js';
import {
  definitions,
  definitionWatchers,
  type CreateGridFeature,
  type GridFeatureDefinition,
} from './registry.js';

interface Running {
  feature: GridFeature;
  sheet: CSSStyleSheet | undefined;
  controller: AbortController;
}

/** The `create` of each feature whose module has come. */
const loaded = new Map<string, CreateGridFeature>();
const sets = new WeakMap<object, FeatureSet>();

function sheetOf(styles: GridFeature['styles']): CSSStyleSheet | undefined {
  if (typeof styles !== 'string') return styles instanceof CSSStyleSheet ? styles : styles?.styleSheet;
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(styles);
  return sheet;
}

/** The features that one grid has now. */
export class FeatureSet {
  readonly context: GridContext;
  byName: ReadonlyMap<string, GridFeature> = new Map();
  /** Settles when the wanted features have been loaded. */
  loading: Promise<unknown> | undefined;
  readonly #resetDom: () => void;
  readonly #running = new Map<string, Running>();
  /** Those that a method has called for, and those that could not be loaded or have thrown. */
  readonly #called = new Set<string>();
  readonly #failed = new Set<string>();
  #connection: AbortSignal | undefined;
  #language = '';

  /** `resetDom` throws the rows and cells away, with whatever a feature that has ended did to them. */
  constructor(context: GridContext, resetDom: () => void) {
    this.context = context;
    this.#resetDom = resetDom;
    sets.set(context.host, this);
  }

  /** The grid has been connected, until the signal aborts. */
  connect(signal: AbortSignal): void {
    const { host } = this.context;
    const repaint = (): void => this.context.repaint();
    // A feature of the page's own has attributes that the element cannot know of.
    const known = ['class', 'style', ...Reflect.get(host.constructor, 'observedAttributes')];
    const observer = new MutationObserver((changes) => {
      const isNews = ({ attributeName: name, oldValue }: MutationRecord): boolean =>
        !known.includes(name) && host.getAttribute(name as string) !== oldValue;
      if (changes.some(isNews)) repaint();
    });
    observer.observe(host, { attributeOldValue: true });
    definitionWatchers.add(repaint);
    signal.addEventListener('abort', () => {
      observer.disconnect();
      definitionWatchers.delete(repaint);
    });
    this.#connection = signal;
    for (const name of this.#running.keys()) this.#tellConnected(name);
  }

  /** Loads a feature, wanted or not, and keeps it from then on. */
  async need(name: string): Promise<GridFeature | undefined> {
    const { load } = definitions.get(name) ?? {};
    if (load) loaded.set(name, (await load()).create);
    this.#called.add(name);
    await this.context.host.updateComplete;
    this.update();
    return this.byName.get(name);
  }

  /** Runs a feature's own code. If that throws, the error is reported and the grid goes on without the feature. */
  guard<Result>(name: string, act: () => Result): Result | undefined {
    if (this.#failed.has(name)) return undefined;
    try {
      return act();
    } catch (cause) {
      this.#fail(name, cause);
      this.context.repaint();
      return undefined;
    }
  }

  /** Starts and ends features, and follows the language. Returns whether that changed anything. */
  update(): boolean {
    const { context } = this;
    const { languageKey } = context.host;
    let hasChanged = (this.#language || languageKey) !== languageKey;
    this.#language = languageKey;
    if (hasChanged) context.tell('reword');
    const missing: Promise<unknown>[] = [];
    for (const [name, definition] of definitions) {
      const isRunning = this.#running.has(name);
      if (isRunning === this.#wants(name, definition)) continue;
      const create = definition.create ?? loaded.get(name);
      if (isRunning) this.#end(name);
      else if (create) this.#start(name, create);
      else if (!this.loading) missing.push(this.#load(name, definition));
      hasChanged ||= isRunning !== this.#running.has(name);
    }
    if (missing.length > 0) {
      this.loading = Promise.all(missing).then(() => {
        this.loading = undefined;
        context.viewport.paint();
      });
    }
    if (!hasChanged) return false;
    const names = [...definitions.keys()].filter((name) => this.#running.has(name));
    this.byName = new Map(names.map((name) => [name, (this.#running.get(name) as Running).feature]));
    context.columns.invalidate();
    context.repaint();
    return true;
  }

  #wants(name: string, { wanted, columnOptions }: GridFeatureDefinition): boolean {
    const { host, columns } = this.context;
    const isWanted = (): unknown =>
      this.#called.has(name) ||
      columnOptions?.some((option) => columns.has(option as never)) ||
      (wanted ? wanted(host) : !columnOptions);
    return Boolean(this.guard(name, isWanted));
  }

  async #load(name: string, { load }: GridFeatureDefinition): Promise<void> {
    try {
      const create = (await load?.())?.create;
      if (typeof create !== 'function') throw new TypeError('its module does not export create.');
      loaded.set(name, create);
    } catch (cause) {
      this.#fail(name, cause);
    }
  }

  #start(name: string, create: CreateGridFeature): void {
    const controller = new AbortController();
    const feature = this.guard(name, () => {
      const hooks = create(this.context, controller.signal) ?? {};
      if (hooks instanceof Promise) throw new TypeError('its create is async. To wait for code, use load.');
      return hooks;
    });
    if (!feature) return controller.abort();
    const sheet = sheetOf(feature.styles);
    if (sheet) this.context.root.adoptedStyleSheets.push(sheet);
    this.#running.set(name, { feature, sheet, controller });
    this.#tellConnected(name);
  }

  #tellConnected(name: string): void {
    const { feature, controller } = this.#running.get(name) as Running;
    const connection = this.#connection;
    if (connection && !connection.aborted)
      this.guard(name, () => feature.connected?.(AbortSignal.any([connection, controller.signal])));
  }

  #end(name: string): void {
    const { root } = this.context;
    const { sheet, controller } = this.#running.get(name) as Running;
    controller.abort();
    this.#running.delete(name);
    root.adoptedStyleSheets = root.adoptedStyleSheets.filter((each) => each !== sheet);
    this.#resetDom();
  }

  #fail(name: string, cause: unknown): void {
    this.#failed.add(name);
    report(new Error(`Grid feature "${name}" is left out: ${messageOf(cause)}`, { cause }));
  }
}

const setOf = (host: object): FeatureSet => sets.get(host) as FeatureSet;

// For the members that a feature adds to the element, whose `this` is the element.

export const contextOf = (host: object): GridContext => setOf(host).context;

/** The feature of that name, if it is on. */
export const featureOf = <Feature>(host: object, name: string): Feature | undefined =>
  setOf(host).byName.get(name) as Feature | undefined;

/** The feature of that name, which is turned on for good if it is not on. */
export const needFeature = <Feature>(host: object, name: string): Promise<Feature> =>
  setOf(host).need(name) as Promise<Feature>;
