// Reads a file into the grid's store: a new one, or the same one in another way.
import { sourceOf } from '../../../../core/data/access/list-source.js';
import { notesOf } from '../../../../core/data/access/loading.js';
import { dropMisfits, loadInPlace, reread, type Reading } from '../../../../core/data/access/readings.js';
import type { FileNotes } from '../../../../core/data/formats/file-notes.js';
import type { ReaderConfig } from '../../../../core/data/formats/format-config.js';
import type { Store } from '../../../../core/data/store/store.js';
import { fire } from '../../../../core/element/fire.js';
import { say } from '../../../../core/element/localize.js';
import type { GridHost } from '../../kernel/index.js';

/** The warnings that a reading gave as text. A reader of the page's own gives them in no other way. */
export const heardIn = new WeakMap<FileNotes, readonly string[]>();

const hasChanges = ({ newRecords, updatedRecords, removedRecords }: Store): boolean =>
  newRecords.length + updatedRecords.length + removedRecords.length > 0;

async function mayDiscard(host: GridHost, question: string): Promise<boolean> {
  const { MessageBox } = await import('../../../message-box/index.js');
  return MessageBox.confirm(question, { danger: true, okText: say(host, 'Discard') });
}

type Outcome = 'read' | 'failed' | 'dropped';

/** The newest load that the bar began, of each store. */
const newest = new WeakMap<Store, Promise<void>>();

async function outcomeOf(store: Store, start: () => Promise<void>): Promise<Outcome> {
  const before = sourceOf(store).generation;
  const load = start();
  newest.set(store, load);
  try {
    await load;
  } catch {
    // The grid shows the store's error.
    return store.error ? 'failed' : 'dropped';
  }
  // A load that was cancelled or overtaken resolves too.
  return newest.get(store) === load && sourceOf(store).generation !== before ? 'read' : 'dropped';
}

/** Loads a file that the user has given, and tells the page once its rows are in the store. */
async function readFile(
  host: GridHost,
  file: Blob,
  options: ReaderConfig,
  load: (reader: ReaderConfig) => Promise<void>,
): Promise<void> {
  const store = host.store as Store;
  const warnings: string[] = [];
  const reader = { ...options, onWarning: (text: string) => warnings.push(text) };
  if ((await outcomeOf(store, () => load(reader))) !== 'read') return;
  if (host.ownsStore) dropMisfits(store);
  const notes = notesOf(store);
  if (notes) heardIn.set(notes, warnings);
  if (file instanceof File) fire(host, 'mu-file-load', { file, warnings });
}

export async function openFile(host: GridHost, file: File): Promise<void> {
  if (!fire(host, 'mu-before-file-load', { file })) return;
  // With no server to keep them for, the user's changes go with their rows. Those to `src` would land in another file's.
  if (host.store && (!host.store.proxy || host.ownsStore) && hasChanges(host.store)) {
    const question = say(host, 'Discard your changes and open {name}?', { name: file.name });
    if (!(await mayDiscard(host, question))) return;
  }
  if (!host.store) host.data = [];
  const { store } = host;
  if (!store) return;
  await readFile(host, file, { locale: host.locale }, (reader) =>
    host.src ? loadInPlace(store, file, reader) : store.loadFile(file, { reader }),
  );
}

export async function readAgain(host: GridHost, reading: Reading, changes: ReaderConfig): Promise<void> {
  const { store } = host;
  if (!store) return;
  const { proxy, file, name } = reading;
  const isOwn = proxy === store.proxy;
  // Changes that wait for some other server are not the file's, and stay.
  const isOfFile = isOwn || !store.proxy || host.ownsStore;
  if (
    isOfFile &&
    hasChanges(store) &&
    !(await mayDiscard(host, say(host, 'Discard your changes and read {name} again?', { name })))
  )
    return;
  if (host.store !== store) return;
  const options = { ...reading.options, ...changes };
  const load = (reader: ReaderConfig): Promise<void> => reread(store, reading, reader, !isOfFile);
  if (!isOwn && file) return readFile(host, file, options, load);
  const old = proxy.reader;
  if ((await outcomeOf(store, () => load(options))) === 'dropped' && proxy.reader === options)
    proxy.reader = old;
}
