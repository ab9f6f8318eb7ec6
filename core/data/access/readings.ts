// Which file a store has read or tried to read, and how.
import { listOf } from '../../values/own-keys.js';
import { parsePath } from '../../values/path.js';
import { lastNotes, type FileNotes } from '../formats/file-notes.js';
import type { ReaderConfig } from '../formats/format-config.js';
import type { ProxyConfig } from '../proxies/proxy.js';
import { leavesOf, type Filter } from '../query/filters.js';
import type { Store } from '../store/store.js';
import { arrangementOf } from './arranging.js';
import { notesOf } from './loading.js';

export interface Reading {
  /** The store's own, or the one that `loadFile` made. */
  proxy: ProxyConfig;
  /** Unless it is at a URL. */
  file: Blob | undefined;
  name: string;
  options: ReaderConfig;
  notes: Readonly<FileNotes>;
}

function nameIn(url: string): string {
  const name = /([^/]*)\/*$/.exec(url.replace(/[?#].*/s, ''))![1];
  try {
    return decodeURIComponent(name);
  } catch {
    return name;
  }
}

function readingOf(proxy: ProxyConfig | undefined, notes: FileNotes | undefined): Reading | undefined {
  if (!proxy || !notes) return undefined;
  const { file, url = '', reader } = proxy;
  const name = file ? ((file as File).name ?? '') : nameIn(url);
  return { proxy, file, name, notes, options: typeof reader === 'string' ? { type: reader } : { ...reader } };
}

/** Of the present rows, if they are a file's. */
export const shownReading = (store: Store): Reading | undefined =>
  readingOf(store.loader.loadedThrough, notesOf(store));

/** Of the last load, if it had the file and failed. Other options may then succeed. */
export function failedReading({ error, loader: { lastProxy } }: Store): Reading | undefined {
  const isOfReader = error && ['parse', 'config', 'limit'].includes(error.kind);
  return isOfReader && lastProxy ? readingOf(lastProxy, lastNotes.get(lastProxy)) : undefined;
}

/** As `loadFile`, but unsynced changes go with the old rows, although the store has a proxy. */
export const loadInPlace = ({ loader }: Store, file: Blob, reader: ReaderConfig): Promise<void> =>
  loader.load({}, 1, { type: 'file', file, reader, once: true }, false);

/** Ends the filters and the grouping by fields that the rows do not have, which would hide them or group nothing. */
export function dropMisfits(store: Store): void {
  const { schema } = store.model;
  const isKnown = (property: string): boolean =>
    schema.declares(property) || schema.declares(parsePath(property)[0]);
  const fits = (filter: Filter): boolean => {
    const properties = leavesOf(filter).flatMap(({ property }) => listOf(property));
    return properties.length === 0 || properties.some(isKnown);
  };
  const kept = store.filters.filter(fits);
  if (kept.length < store.filters.length) {
    void store.clearFilter();
    void store.filter(kept);
  }
  if (!arrangementOf(store).groupers.every(({ property }) => isKnown(property))) void store.group(null);
}

/**
 * Reads a file again with other options. The store's own proxy keeps them for later loads. Unless `keepEdits`,
 * unsynced changes go with the old rows, and so stay if the load fails.
 */
export function reread(
  store: Store,
  { proxy }: Reading,
  reader: ReaderConfig,
  keepEdits: boolean,
): Promise<void> {
  const { loader } = store;
  if (proxy !== store.proxy) return loader.load({}, 1, { ...proxy, reader }, keepEdits);
  proxy.reader = reader;
  return loader.load(loader.options, 1, proxy, keepEdits);
}
