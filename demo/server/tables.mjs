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

const rowsOf = (names, ...rows) =>
  rows.map((row) => Object.fromEntries(names.map((name, at) => [name, row[at]])));

/**
 * Every table also has an integer `id`. A column is TEXT, INTEGER or REAL. `children` names the tables whose
 * rows are read and written inside this one's, each with its foreign key.
 */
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
  // The customers and their addresses are invented.
  customers: {
    action: 'Customers',
    columns: { name: 'TEXT', email: 'TEXT', since: 'TEXT', creditLimit: 'REAL', notes: 'TEXT' },
    required: ['name', 'email'],
    unique: ['email'],
    children: { addresses: 'customerId' },
    rows: () =>
      rowsOf(
        ['name', 'email', 'since', 'creditLimit', 'notes'],
        ['Example Bakery', 'bakery@example.com', '2019-03-04', 2500, 'Deliver before seven.'],
        ['Placeholder Press', 'press@example.com', '2021-11-15', 12000],
        ['Sample Cycles', 'cycles@example.com', '2023-06-01', 800],
      ),
  },
  addresses: {
    action: 'Addresses',
    columns: { customerId: 'INTEGER', label: 'TEXT', street: 'TEXT', city: 'TEXT' },
    required: ['customerId', 'street', 'city'],
    rows: () =>
      rowsOf(
        ['customerId', 'label', 'street', 'city'],
        [1, 'Shop', '1 Example Street', 'Exampleton'],
        [1, 'Warehouse', '22 Sample Road', 'Sampleford'],
        [2, 'Office', '3 Placeholder Place', 'Mocktown'],
        [3, 'Workshop', '44 Fiction Lane', 'Exampleton'],
      ),
  },
  // The users are invented.
  users: {
    action: 'Users',
    columns: { name: 'TEXT', email: 'TEXT', role: 'TEXT' },
    required: ['name', 'email'],
    unique: ['email'],
    rows: () =>
      rowsOf(
        ['name', 'email', 'role'],
        ['Alex Example', 'alex@example.com', 'Admin'],
        ['Dana Demo', 'dana@example.com', 'Editor'],
        ['Fran Fictional', 'fran@example.com', 'Viewer'],
        ['Morgan Mock', 'morgan@example.com', 'Editor'],
        ['Pat Placeholder', 'pat@example.com', 'Viewer'],
        ['Sam Sample', 'sam@example.com', 'Viewer'],
      ),
  },
};

/**
 * Each takes the database from one schema version to the next, the first from 1 to 2. Add one whenever an
 * existing table changes: `(db) => db.exec('ALTER TABLE …')`.
 */
export const MIGRATIONS = [];
