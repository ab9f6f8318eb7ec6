import { report } from '../../../core/events/report.js';
import type { GridEngine } from './engine.js';
import type { GridFeature } from './feature.js';
import { FEATURES } from '../features/index.js';

export type FeatureEntry = [
  isWanted: (grid: GridEngine) => unknown,
  load: () => Promise<{ create(grid: GridEngine, signal: AbortSignal): GridFeature }>,
];

type Name = keyof typeof FEATURES;
type Made<Key extends Name> = ReturnType<Awaited<ReturnType<(typeof FEATURES)[Key][1]>>['create']>;

const modules = new Map<string, Awaited<ReturnType<FeatureEntry[1]>>>();

/** The features that one grid has now. */
export class FeatureSet {
  all: readonly GridFeature[] = [];
  /** Settles when the wanted features have been loaded. */
  loading: Promise<unknown> | undefined;
  readonly #grid: GridEngine;
  readonly #active = new Map<string, [GridFeature, AbortController]>();
  /** Those that a method has called for, and those whose code could not be loaded. */
  readonly #called = new Set<string>();
  readonly #failed = new Set<string>();
  #language = '';

  constructor(grid: GridEngine) {
    this.#grid = grid;
  }

  get<Key extends Name>(name: Key): Made<Key> | undefined {
    return this.#active.get(name)?.[0] as Made<Key> | undefined;
  }

  /** Loads a feature, wanted or not, and keeps it from then on. */
  async need<Key extends Name>(name: Key): Promise<Made<Key>> {
    modules.set(name, await FEATURES[name][1]());
    this.#called.add(name);
    await this.#grid.host.updateComplete;
    this.update();
    return this.get(name) as Made<Key>;
  }

  /** Starts and ends features, and follows the language. Returns whether that changed anything. */
  update(): boolean {
    const grid = this.#grid;
    const missing: Promise<unknown>[] = [];
    const { languageKey } = grid.host;
    let hasChanged = (this.#language || languageKey) !== languageKey;
    this.#language = languageKey;
    if (hasChanged) for (const feature of this.all) feature.reword?.();
    for (const [name, [isWanted, load]] of Object.entries<FeatureEntry>(FEATURES)) {
      const active = this.#active.get(name);
      if (Boolean(active) === Boolean(this.#called.has(name) || isWanted(grid))) continue;
      const module = modules.get(name);
      if (active) {
        active[1].abort();
        this.#active.delete(name);
        grid.root.adoptedStyleSheets = grid.root.adoptedStyleSheets.filter(
          (sheet) => sheet !== active[0].styles?.styleSheet,
        );
        grid.resetDom();
      } else if (module) {
        const controller = new AbortController();
        const feature = module.create(grid, controller.signal);
        this.#active.set(name, [feature, controller]);
        if (feature.styles?.styleSheet) grid.root.adoptedStyleSheets.push(feature.styles.styleSheet);
      } else {
        if (!this.loading && !this.#failed.has(name)) {
          missing.push(
            load().then(
              (loaded) => modules.set(name, loaded),
              (error: unknown) => (this.#failed.add(name), report(error)),
            ),
          );
        }
        continue;
      }
      hasChanged = true;
    }
    if (missing.length > 0) {
      this.loading = Promise.all(missing).then(() => {
        this.loading = undefined;
        grid.rows.paint();
      });
    }
    if (!hasChanged) return false;
    this.all = Object.keys(FEATURES).flatMap((name) => this.#active.get(name)?.[0] ?? []);
    grid.columns.invalidate();
    grid.repaint();
    return true;
  }
}
