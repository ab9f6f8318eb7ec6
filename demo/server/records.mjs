// Reading and writing one table's rows, for both APIs.
import { transaction } from './database.mjs';
import { compileQuery } from './query.mjs';
import { Refusal } from './refusal.mjs';

const TYPES = {
  TEXT: ['text', (value) => typeof value === 'string' && !value.includes('\0')],
  INTEGER: ['a whole number', Number.isSafeInteger],
  REAL: ['a number', Number.isFinite],
};

export class Records {
  #db;
  #name;
  #table;

  constructor(db, name, table) {
    this.#db = db;
    this.#name = name;
    this.#table = table;
  }

  list(params) {
    const { where, values, order, limit, start } = compileQuery(this.#table, params);
    const from = `FROM "${this.#name}" WHERE ${where}`;
    return {
      total: this.#db.get(`SELECT count(*) AS total ${from}`, values).total,
      data: this.#db.all(`SELECT * ${from} ORDER BY ${order} LIMIT ? OFFSET ?`, [...values, limit, start]),
    };
  }

  get(id) {
    const isId = ['string', 'number'].includes(typeof id) && /^\d{1,15}$/.test(id);
    const row = isId && this.#db.get(`SELECT * FROM "${this.#name}" WHERE id = ?`, [Number(id)]);
    if (row) return row;
    throw new Refusal(404, `There is no row ${JSON.stringify(id)} in ${this.#name}.`);
  }

  create(row) {
    const values = this.#checked(row, {});
    const sql = `INSERT INTO "${this.#name}" VALUES (NULL, ${values.map(() => '?')})`;
    return this.get(this.#db.run(sql, values).lastInsertRowid);
  }

  /** Columns that the row lacks keep their values. */
  update(row, id = row?.id) {
    const stored = this.get(id);
    const assignments = Object.keys(this.#table.columns).map((column) => `"${column}" = ?`);
    this.#db.run(`UPDATE "${this.#name}" SET ${assignments} WHERE id = ?`, [
      ...this.#checked(row, stored),
      stored.id,
    ]);
    return this.get(id);
  }

  destroy(row, id = row?.id) {
    const stored = this.get(id);
    this.#db.run(`DELETE FROM "${this.#name}" WHERE id = ?`, [stored.id]);
    return { id: stored.id };
  }

  /** Answers each row with what was saved, or with its own refusal. */
  batch(action, rows) {
    const attempt = (row) => {
      try {
        return this[action](row);
      } catch (error) {
        if (error instanceof Refusal) return { success: false, message: error.message };
        throw error;
      }
    };
    return transaction(this.#db, () => rows.map(attempt));
  }

  /** The value of each column, in order. */
  #checked(row, stored) {
    const { columns, required = [] } = this.#table;
    if (typeof row !== 'object' || !row || Array.isArray(row)) throw new Refusal(400, 'A row is an object.');
    const unknown = Object.keys(row).find((key) => key !== 'id' && !Object.hasOwn(columns, key));
    if (unknown !== undefined) throw new Refusal(422, `There is no column "${unknown}".`);
    const merged = { ...stored, ...row };
    return Object.entries(columns).map(([column, type]) => {
      const value = merged[column] ?? null;
      const [expected, fits] = TYPES[type];
      if (required.includes(column) && (value ?? '') === '') throw new Refusal(422, `${column} is required.`);
      if (value !== null && !fits(value)) throw new Refusal(422, `${column} must be ${expected}.`);
      return value;
    });
  }
}
