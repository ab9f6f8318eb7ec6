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
  #tables;

  constructor(db, name, tables) {
    this.#db = db;
    this.#name = name;
    this.#table = tables[name];
    this.#tables = tables;
  }

  list(params) {
    const { where, values, order, limit, start } = compileQuery(this.#table, params);
    const from = `FROM "${this.#name}" WHERE ${where}`;
    return {
      total: this.#db.get(`SELECT count(*) AS total ${from}`, values).total,
      data: this.#db
        .all(`SELECT * ${from} ORDER BY ${order} LIMIT ? OFFSET ?`, [...values, limit, start])
        .map((row) => this.#withChildren(row)),
    };
  }

  get(id) {
    const isId = ['string', 'number'].includes(typeof id) && /^\d{1,15}$/.test(id);
    const row = isId && this.#db.get(`SELECT * FROM "${this.#name}" WHERE id = ?`, [Number(id)]);
    if (row) return this.#withChildren(row);
    throw new Refusal(404, `There is no row ${JSON.stringify(id)} in ${this.#name}.`);
  }

  create(row) {
    const values = this.#checked(row, {});
    const sql = `INSERT INTO "${this.#name}" VALUES (NULL, ${values.map(() => '?')})`;
    return transaction(this.#db, () => this.#saveChildren(this.#db.run(sql, values).lastInsertRowid, row));
  }

  /** Columns that the row lacks keep their values. */
  update(row, id = row?.id) {
    const stored = this.get(id);
    const assignments = Object.keys(this.#table.columns).map((column) => `"${column}" = ?`);
    const values = [...this.#checked(row, stored), stored.id];
    return transaction(this.#db, () => {
      this.#db.run(`UPDATE "${this.#name}" SET ${assignments} WHERE id = ?`, values);
      return this.#saveChildren(stored.id, row);
    });
  }

  destroy(row, id = row?.id) {
    const stored = this.get(id);
    transaction(this.#db, () => {
      for (const [child, key] of this.#children)
        this.#db.run(`DELETE FROM "${child}" WHERE "${key}" = ?`, [stored.id]);
      this.#db.run(`DELETE FROM "${this.#name}" WHERE id = ?`, [stored.id]);
    });
    return { id: stored.id };
  }

  /** Answers each row with what was saved, or with its own refusal. */
  batch(action, rows) {
    const attempt = (row) => {
      try {
        return this[action](row);
      } catch (error) {
        if (error instanceof Refusal) return error.packet;
        throw error;
      }
    };
    return transaction(this.#db, () => rows.map(attempt));
  }

  get #children() {
    return Object.entries(this.#table.children ?? {});
  }

  #withChildren(row) {
    for (const [child, key] of this.#children)
      row[child] = this.#db.all(`SELECT * FROM "${child}" WHERE "${key}" = ? ORDER BY id`, [row.id]);
    return row;
  }

  /** A list in the row is all of its children: those left out are deleted. Returns the row as it now is. */
  #saveChildren(id, row) {
    for (const [child, key] of this.#children.filter(([name]) => row[name] !== undefined)) {
      const given = row[child];
      if (!Array.isArray(given) || given.some((each) => typeof each !== 'object' || !each))
        throw new Refusal(422, `${child} must be a list of rows.`);
      const records = new Records(this.#db, child, this.#tables);
      const unseen = new Set(this.get(id)[child].map((each) => each.id));
      try {
        for (const each of given)
          records[unseen.delete(each.id) ? 'update' : 'create']({ ...each, [key]: id });
      } catch (error) {
        throw error instanceof Refusal ? new Refusal(422, error.message, { [child]: error.message }) : error;
      }
      for (const each of unseen) records.destroy(undefined, each);
    }
    return this.get(id);
  }

  /** The value of each column, in order. */
  #checked(row, stored) {
    const { columns, required = [], unique = [], children = {} } = this.#table;
    if (typeof row !== 'object' || !row || Array.isArray(row)) throw new Refusal(400, 'A row is an object.');
    const unknown = Object.keys(row).find(
      (key) => key !== 'id' && !Object.hasOwn(columns, key) && !Object.hasOwn(children, key),
    );
    if (unknown !== undefined) throw new Refusal(422, `There is no column "${unknown}".`);
    const merged = { ...stored, ...row };
    return Object.entries(columns).map(([column, type]) => {
      const value = merged[column] ?? null;
      const [expected, fits] = TYPES[type];
      const refusal = (message) => new Refusal(422, message, { [column]: message });
      if (required.includes(column) && (value ?? '') === '') throw refusal(`${column} is required.`);
      if (value !== null && !fits(value)) throw refusal(`${column} must be ${expected}.`);
      const twin = `SELECT 1 FROM "${this.#name}" WHERE "${column}" = ? AND id IS NOT ?`;
      if (unique.includes(column) && this.#db.get(twin, [value, stored.id ?? null]))
        throw refusal(`${value} is already in use.`);
      return value;
    });
  }
}
