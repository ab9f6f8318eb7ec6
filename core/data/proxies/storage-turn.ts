// Each tab has its own copy of localStorage, which learns of another tab's write a moment late, so a lock
// alone would let the next tab work on old data. A writer therefore also holds, for a while, a lock whose
// name tells its revision, and the next tab waits until its copy has that revision.
import type { StorageTable } from './storage-table.js';

const NOTICE_MS = 3000;
/** Names this page in its notices, which it need not wait for itself. */
const PAGE = Math.random().toString(36).slice(2);

/** Takes down this page's last notice, by table. */
const notices = new Map<string, () => void>();

async function catchUp(table: StorageTable, prefix: string): Promise<void> {
  const { held = [] } = await navigator.locks.query();
  const revisions = held.map(({ name }) =>
    name?.startsWith(prefix) && !name.endsWith(PAGE) ? parseInt(name.slice(prefix.length), 10) : 0,
  );
  const newest = Math.max(0, ...revisions);
  // The revision never comes if the storage has been cleared since.
  const deadline = performance.now() + NOTICE_MS;
  while (table.revision < newest && performance.now() < deadline) {
    await new Promise((resolve) => setTimeout(resolve, 4));
  }
}

function postNotice(prefix: string, revision: number): Promise<void> {
  return new Promise((posted) => {
    const hold = (): Promise<void> =>
      new Promise((release) => {
        notices.get(prefix)?.();
        notices.set(prefix, release);
        setTimeout(release, NOTICE_MS);
        posted();
      });
    navigator.locks.request(`${prefix}${revision} ${PAGE}`, { mode: 'shared' }, hold).catch(() => posted());
  });
}

/** Runs `work` while no other tab uses the table, and on what they have written. */
export async function takeTurn<Result>(table: StorageTable, work: () => Result): Promise<Result> {
  if (table.name === 'sessionStorage' || !globalThis.navigator?.locks) return work();
  const name = `mullion-storage:${JSON.stringify(table.id)}`;
  let hasStarted = false;
  try {
    return await navigator.locks.request(name, async () => {
      hasStarted = true;
      await catchUp(table, `${name}@`);
      const before = table.revision;
      const result = work();
      if (table.revision !== before) await postNotice(`${name}@`, table.revision);
      return result;
    });
  } catch (error) {
    // Some origins, such as that of a file, have storage and are refused locks.
    if (hasStarted) throw error;
    return work();
  }
}
