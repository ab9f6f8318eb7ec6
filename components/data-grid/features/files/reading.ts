// Reads a file into the grid's store: a new one, or the same one in another way.
import { sourceOf } from '../../../../core/data/access/list-source.js';
import { notesOf } from '../../../../core/data/access/loading.js';
import type { Reading } from '../../../../core/data/access/readings.js';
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

/** Resolves to the warnings, if the file's rows are in the store. */
async function readFile(store: Store, file: Blob, options: ReaderConfig): Promise<string[] | undefined> {
  const heard: string[] = [];
  const reader = { ...options, onWarning: (text: string) => heard.push(text) };
  if ((await outcomeOf(store, () => store.loadFile(file, { reader }))) !== 'read') return undefined;
  const notes = notesOf(store);
  if (notes) heardIn.set(notes, heard);
  return heard;
}

/** Reads through the store's own proxy, which keeps the options for later loads. Resolves to whether it has. */
async function reload(store: Store, { proxy }: Reading, reader: ReaderConfig): Promise<boolean> {
  const old = proxy.reader;
  proxy.reader = reader;
  const outcome = await outcomeOf(store, () => store.reload());
  if (outcome === 'dropped' && proxy.reader === reader) proxy.reader = old;
  return outcome === 'read';
}

export async function openFile(host: GridHost, file: File): Promise<void> {
  if (!fire(host, 'mu-before-file-load', { file })) return;
  // With no proxy to keep them for, a load discards the user's changes.
  if (host.store && !host.store.proxy && hasChanges(host.store)) {
    const question = say(host, 'Discard your changes and open {name}?', { name: file.name });
    if (!(await mayDiscard(host, question))) return;
  }
  if (!host.store) host.data = [];
  const warnings = host.store && (await readFile(host.store, file, { locale: host.locale }));
  if (warnings) fire(host, 'mu-file-load', { file, warnings });
}

export async function readAgain(host: GridHost, reading: Reading, changes: ReaderConfig): Promise<void> {
  const { store } = host;
  if (!store) return;
  const { proxy, file, name } = reading;
  const isOwn = proxy === store.proxy;
  // Changes that wait for some other server are not the file's, and stay.
  const discards = (isOwn || !store.proxy || host.ownsStore) && hasChanges(store);
  if (
    discards &&
    !(await mayDiscard(host, say(host, 'Discard your changes and read {name} again?', { name })))
  )
    return;
  if (host.store !== store) return;
  const options = { ...reading.options, ...changes };
  const warnings = !isOwn && file ? await readFile(store, file, options) : undefined;
  const isRead = isOwn ? await reload(store, reading, options) : Boolean(warnings);
  // A store with a proxy has carried them over, to rows that may be other ones now.
  if (isRead && discards) store.rejectChanges();
  if (warnings && file instanceof File) fire(host, 'mu-file-load', { file, warnings });
}
