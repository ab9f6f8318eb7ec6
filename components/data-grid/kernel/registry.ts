import { checkOptions } from '../../../core/base/check-options.js';
import { report } from '../../../core/events/report.js';
import type { LanguageTexts } from '../../../core/language/texts.js';
import type { GridContext, GridHost } from './context.js';
import type { GridFeature } from './feature.js';

/** Makes a feature for one grid. The signal aborts when the grid no longer wants it. */
export type CreateGridFeature = (context: GridContext, signal: AbortSignal) => GridFeature;

/** When grids have a feature, and what makes it. It takes either `create` or `load`. */
export interface GridFeatureDefinition {
  /** Whether a grid is to have the feature now. Asked before each paint. With neither this nor `columnOptions`, all do. */
  wanted?(grid: GridHost): unknown;
  /** Makes the feature for one grid. The signal aborts when the grid no longer wants it. */
  create?: CreateGridFeature;
  /** Imports a module that exports `create`, when a grid first wants the feature. That grid waits for it. */
  load?(): Promise<{ create: CreateGridFeature }>;
  /** Translations of what the feature passes to `say`, by language tag and then by the English text. */
  texts?: Readonly<Record<string, LanguageTexts>>;
  /** The events that the feature fires. Those of a grid in a row's detail do not reach the grid round it. */
  events?: readonly string[];
  /** The options that the feature reads from a column's `config`. A grid wants it if a column on show has one. */
  columnOptions?: readonly string[];
  /** @internal What it adds to `mu-data-grid`. */
  members?: new () => object;
  /** @internal What it adds to `mu-column`. */
  columnMembers?: new () => object;
}

const OPTIONS = ['wanted', 'create', 'load', 'texts', 'events', 'columnOptions', 'members', 'columnMembers'];

/** In the order in which their hooks run. */
export const definitions = new Map<string, GridFeatureDefinition>();

/** The connected grids, which are told of a feature that is defined late. */
export const definitionWatchers = new Set<() => void>();

/** Adds a feature to every data grid that wants it, also to those that are on the page already. */
export function defineGridFeature(name: string, definition: GridFeatureDefinition): void {
  if (typeof name !== 'string' || !name)
    throw new TypeError('defineGridFeature() takes a name, then the definition.');
  const owner = `Grid feature "${name}"`;
  if (definitions.has(name)) throw new TypeError(`${owner} is defined already. Use another name.`);
  const makers = [definition?.create, definition?.load].filter((each) => typeof each === 'function');
  if (makers.length !== 1) throw new TypeError(`${owner} needs one function: either create or load.`);
  checkOptions(owner, definition, OPTIONS);
  definitions.set(name, definition);
  const { texts } = definition;
  if (texts) {
    import('../../../core/language/catalog.js')
      .then(({ defineLanguage }) => Object.entries(texts).forEach((each) => defineLanguage(...each)))
      .catch(report);
  }
  for (const watcher of definitionWatchers) watcher();
}
