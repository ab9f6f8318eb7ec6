// The tables that the API serves. One added here is created and filled at the next start.
import { readFileSync } from 'node:fs';
import Papa from 'papaparse';

function csvRows(file) {
  const text = readFileSync(
    new URL(`../../node_modules/vega-datasets/data/${file}`, import.meta.url),
    'utf8',
  );
  return Papa.parse(text, { header: true, skipEmptyLines: true }).data;
}

/** Every table also has an integer `id`. A column is TEXT, INTEGER or REAL. */
export const TABLES = {
  zipcodes: {
    action: 'Zipcodes',
    columns: {
      zip: 'TEXT',
      city: 'TEXT',
      county: 'TEXT',
      state: 'TEXT',
      latitude: 'REAL',
      longitude: 'REAL',
    },
    required: ['zip'],
    rows: () => csvRows('zipcodes.csv').map((row) => ({ ...row, zip: row.zip_code })),
  },
};

/**
 * Each takes the database from one schema version to the next, the first from 1 to 2. Add one whenever an
 * existing table changes: `(db) => db.exec('ALTER TABLE …')`.
 */
export const MIGRATIONS = [];
