// The samples that test/fixtures/columnar/make.py writes, and what they hold.
import { readFileSync } from 'node:fs';
import { Store } from '../../../../core/index.js';

export const sample = (name) => readFileSync(new URL(`../../../fixtures/columnar/${name}`, import.meta.url));

export async function open(name, { bytes = sample(name), ...config } = {}) {
  const store = new Store(config);
  const warnings = [];
  await store.loadFile(new File([bytes], name), { reader: { onWarning: (text) => warnings.push(text) } });
  const rows = [...store].map(({ data }) => ({ ...data }));
  const columns = Object.fromEntries(
    Object.keys(rows[0] ?? {}).map((key) => [key, rows.map((row) => row[key])]),
  );
  return { store, rows, columns, warnings };
}

export const ROWS = Array.from({ length: 120 }, (_, n) => ({
  n,
  town: n % 7 === 0 ? null : `Town ${n % 5}`,
  share: n / 8,
  even: n % 2 === 0,
}));
