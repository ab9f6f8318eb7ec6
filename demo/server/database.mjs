import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import sqlite from 'node-sqlite3-wasm';
import { Refusal } from './refusal.mjs';
import { MIGRATIONS, TABLES } from './tables.mjs';

const openHere = new Set();

function isRunning(pid) {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return error.code === 'EPERM';
  }
}

/** The driver locks a file with a directory, which a killed process leaves behind. Returns the release. */
function claim(file) {
  const ownerFile = `${file}.pid`;
  mkdirSync(dirname(file), { recursive: true });
  const owner = Number(readFileSync(ownerFile, { encoding: 'utf8', flag: 'a+' }));
  if (owner === process.pid ? openHere.has(file) : owner > 0 && isRunning(owner)) {
    throw new Refusal(
      503,
      `The database is in use by process ${owner}. Stop it, or if that is no demo, delete ${ownerFile}.`,
    );
  }
  writeFileSync(ownerFile, String(process.pid));
  rmSync(`${file}.lock`, { recursive: true, force: true });
  openHere.add(file);
  return () => {
    openHere.delete(file);
    rmSync(ownerFile, { force: true });
  };
}

/** Does all of the work or none of it. Calls may nest. */
export function transaction(db, work) {
  db.exec('SAVEPOINT work');
  try {
    const result = work();
    db.exec('RELEASE work');
    return result;
  } catch (error) {
    if (db.inTransaction) db.exec('ROLLBACK TO work; RELEASE work');
    throw error;
  }
}

function createTable(db, name, { columns, rows }) {
  const names = Object.keys(columns);
  const definitions = names.map(
    (column) => `"${column}" ${columns[column]}${columns[column] === 'TEXT' ? ' COLLATE NOCASE' : ''}`,
  );
  db.exec(`CREATE TABLE "${name}" (id INTEGER PRIMARY KEY AUTOINCREMENT, ${definitions})`);
  const insert = db.prepare(`INSERT INTO "${name}" VALUES (NULL, ${names.map(() => '?')})`);
  try {
    for (const row of rows())
      insert.run(names.map((column) => (row[column] === '' ? null : (row[column] ?? null))));
  } finally {
    insert.finalize();
  }
  for (const column of names) db.exec(`CREATE INDEX "${name}_${column}" ON "${name}" ("${column}")`);
}

function upgrade(db, tables, migrations) {
  const newest = migrations.length + 1;
  const found = db.get('PRAGMA user_version').user_version;
  if (found > newest) {
    throw new Refusal(503, `The database has schema version ${found}, and this demo knows only ${newest}.`);
  }
  if (found > 0) for (const migrate of migrations.slice(found - 1)) migrate(db);
  for (const [name, table] of Object.entries(tables)) {
    if (!db.get('SELECT 1 FROM sqlite_master WHERE name = ?', [name])) createTable(db, name, table);
  }
  db.exec(`PRAGMA user_version = ${newest}`);
}

/** Opens the file, or with none a database in memory, and brings it up to date. */
export function openDatabase(file, { tables = TABLES, migrations = MIGRATIONS } = {}) {
  const release = file ? claim(file) : undefined;
  let db;
  const close = () => {
    db?.close();
    release?.();
  };
  try {
    db = new sqlite.Database(file);
    // A write-ahead log is recovered after a kill. This driver can keep one only under an exclusive lock.
    if (file) db.exec('PRAGMA locking_mode = EXCLUSIVE; PRAGMA journal_mode = WAL');
    transaction(db, () => upgrade(db, tables, migrations));
  } catch (error) {
    close();
    throw error;
  }
  return { db, close };
}
