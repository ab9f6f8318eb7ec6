import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { finish } from '../../../../core/base/steps.js';
import { definePivotAggregate } from '../../../../core/data/pivot/aggregates.js';
import { toDimensions, toValues } from '../../../../core/data/pivot/layout.js';
import { Pivot } from '../../../../core/data/pivot/pivot.js';
import { Store } from '../../../../core/data/store/store.js';

const FIELDS = [
  { name: 'team', type: 'string' },
  { name: 'level', type: 'int' },
  { name: 'day', type: 'date' },
  { name: 'score', type: 'int' },
];

function pivotOf(store, { rows, columns, values }, options?) {
  const layout = {
    rows: toDimensions('rows', rows),
    columns: toDimensions('columns', columns),
    values: toValues(values),
  };
  const { table, view } = store.collection;
  return finish(Pivot.of(table, view.slots(), layout, { locale: 'en', ...options }));
}

const flatten = (member, path = []) => [
  { member, path },
  ...member.children.flatMap((child) => flatten(child, [...path, child.value])),
];

// The naive pivot reads the raw rows, and filters them all again for each cell.
const month = ({ day }) => Number(day.slice(5, 7));
const DIMENSIONS = {
  team: ({ team }) => (team?.trim() ? team.normalize() : null),
  level: ({ level }) => (typeof level === 'number' ? level : null),
  'year(day)': (row) => row.day && Number(row.day.slice(0, 4)),
  'quarter(day)': (row) => row.day && Math.ceil(month(row) / 3),
  'month(day)': (row) => row.day && month(row),
};
const scores = (rows) => rows.map(({ score }) => score).filter((score) => typeof score === 'number');
const total = (numbers) => numbers.reduce((a, b) => a + b, 0);
const ofScores = (figure) => (rows) => (scores(rows).length > 0 ? figure(scores(rows)) : null);
const VALUES = {
  'count()': (rows) => rows.length,
  'count(score)': (rows) => scores(rows).length,
  'sum(score)': ofScores(total),
  'average(score)': ofScores((numbers) => total(numbers) / numbers.length),
  'min(score)': ofScores((numbers) => Math.min(...numbers)),
  'max(score)': ofScores((numbers) => Math.max(...numbers)),
  'distinct(score)': ofScores((numbers) => new Set(numbers).size),
};
definePivotAggregate('distinct', (values) => new Set(values).size);

const within = (rows, names, path) =>
  rows.filter((row) => path.every((value, at) => DIMENSIONS[names[at]](row) === value));
function naivePaths(rows, names, path = []) {
  if (path.length === names.length) return [path];
  const all = [...new Set(within(rows, names, path).map(DIMENSIONS[names[path.length]]))];
  const known = all
    .filter((value) => value !== null)
    .sort((a, b) => (a.localeCompare ? a.localeCompare(b, 'en') : a - b));
  return [
    path,
    ...[...known, ...all.filter((value) => value === null)].flatMap((value) =>
      naivePaths(rows, names, [...path, value]),
    ),
  ];
}

const score = fc.oneof(
  { weight: 4, arbitrary: fc.integer({ min: -50, max: 50 }) },
  fc.constantFrom(null, 'n/a'),
);
const row = fc.record({
  team: fc.constantFrom('a', 'B', 'é', 'e\u0301', '__proto__', 'null', 'a"/"B', '', ' ', null),
  level: fc.constantFrom(-1, 0, 2, 10, null, 'high'),
  day: fc.constantFrom('2023-12-31', '2024-01-01', '2024-03-31', '2024-04-01', '2023-04-15', null),
  score,
});
const axis = fc.uniqueArray(fc.constantFrom(...Object.keys(DIMENSIONS)), { maxLength: 3 });

test('agrees with a naive pivot in every member, cell and total, after filters and edits', () => {
  const edits = fc.array(fc.tuple(fc.nat(), row), { maxLength: 3 });
  const property = fc.property(
    fc.array(row, { minLength: 1, maxLength: 40, size: 'max' }),
    axis,
    axis,
    edits,
    fc.boolean(),
    (data, rows, columns, changes, filters) => {
      const store = new Store({ fields: FIELDS, data });
      const edited = [...data];
      for (const [at, next] of changes) store.getAt(at % data.length).set((edited[at % data.length] = next));
      store.sort('score', 'DESC');
      if (filters) store.filter({ property: 'level', operator: '>=', value: 0 });
      const shown = edited.filter(({ level }) => !filters || (typeof level === 'number' && level >= 0));
      const pivot = pivotOf(store, { rows, columns, values: Object.keys(VALUES) });

      const [down, across] = [pivot.rows, pivot.columns].map((root) => {
        const members = flatten(root);
        assert.equal(new Set(members.map(({ member }) => member.id)).size, members.length);
        return members.map(({ member, path }) => ({
          member,
          path: path.map((value) => value?.normalize?.() ?? value),
        }));
      });
      assert.deepEqual(
        down.map(({ path }) => path),
        naivePaths(shown, rows),
      );
      assert.deepEqual(
        across.map(({ path }) => path),
        naivePaths(shown, columns),
      );
      for (const line of down) {
        for (const column of across) {
          const records = within(within(shown, rows, line.path), columns, column.path);
          assert.deepEqual(
            Object.keys(VALUES).map((_, index) => pivot.figure(line.member, column.member, index)),
            Object.values(VALUES).map((figure) => (records.length > 0 ? figure(records) : null)),
          );
        }
      }
    },
  );
  fc.assert(property, { seed: 7, numRuns: 100 });
});

test('makes no records, and is not reached by later changes', () => {
  const store = new Store({
    fields: FIELDS,
    data: [
      { team: 'a', score: 1 },
      { team: 'a', score: 2 },
    ],
  });
  const pivot = pivotOf(store, { rows: 'team', values: 'score' });
  assert.equal(store.collection.table.records.size, 0);
  store.getAt(0).set('score', 100);
  assert.equal(pivot.figure(pivot.rows.children[0], pivot.columns, 0), 3);
});

test('has the same figures once its large cells are prepared, and throws only for the cell that fails', () => {
  const data = Array.from({ length: 3000 }, (_, at) => ({
    team: 'abc'[at % 3],
    level: at % 7 ? 0 : at % 5,
    score: at,
  }));
  const failing = { field: 'score', aggregate: (values) => assert.notEqual(values.length, 1000) ?? 0 };
  const layout = { rows: 'team, level', columns: 'level', values: [...Object.keys(VALUES), failing] };
  const [lazy, prepared] = [0, 1].map(() => pivotOf(new Store({ fields: FIELDS, data }), layout));
  finish(prepared.prepare());
  const figures = (pivot) =>
    flatten(pivot.rows).flatMap((row) =>
      flatten(pivot.columns).map((column) =>
        Object.keys(VALUES).map((_, index) => pivot.figure(row.member, column.member, index)),
      ),
    );
  assert.deepEqual(figures(prepared), figures(lazy));
  const last = layout.values.length - 1;
  assert.equal(prepared.figure(prepared.rows, prepared.columns, last), 0);
  assert.throws(() => prepared.figure(prepared.rows.children[0], prepared.columns, last));
});

test('stops reading as soon as a level has too many members', () => {
  let reads = 0;
  const store = new Store({
    fields: [{ name: 'code', mapping: (each) => (reads++, each.n) }],
    data: Array.from({ length: 5000 }, (_, n) => ({ n })),
  });
  reads = 0;
  assert.throws(
    () => pivotOf(store, { columns: 'code' }, { maxColumns: 10 }),
    /"code" gives more than 10 columns/,
  );
  assert.equal(reads, 11);
  assert.equal(pivotOf(store, { rows: 'code' }, { maxRows: 5000 }).rows.children.length, 5000);
});

test('names what is wrong with a layout', () => {
  const store = new Store({ fields: FIELDS, data: [{ team: 'a' }] });
  for (const [layout, message] of [
    [{ rows: 'taem' }, /no field "taem". The fields are: team/],
    [{ rows: 'year(team)' }, /"team" is not a date/],
    [{ rows: [{ field: 'day', by: 'week' }] }, /cannot go by "week"/],
    [{ columns: '[{' }, /columns is not valid JSON/],
    [{ values: [{ field: 'score', type: 'pase' }] }, /pase/],
    [{ columns: [7] }, /not 7/],
    [{ values: 'sum(team)' }, /no aggregate "sum". Use one of min, max, count/],
    [{ values: 'constructor(score)' }, /no aggregate "constructor"/],
    [{ values: 'sum()' }, /has no field/],
  ])
    assert.throws(() => pivotOf(store, layout), message);
  assert.throws(() => definePivotAggregate('sum', () => 0), /built in/);
});

test('reads a layout back from its text and its JSON, and refuses any other text with a config error', () => {
  const field = fc.stringMatching(/^[A-Z$é][a-z .$]{0,8}[a-z]( \([a-z,]{1,4}\))?$/);
  const dimension = fc.record(
    { field, by: fc.constantFrom('year', 'quarter', 'month') },
    { requiredKeys: ['field'], noNullPrototype: true },
  );
  fc.assert(
    fc.property(fc.array(dimension), fc.string(), (dimensions, noise) => {
      const text = dimensions.map(({ field, by }) => (by ? `${by}( ${field})` : field)).join(' , ');
      assert.deepEqual(toDimensions('rows', text), dimensions);
      assert.deepEqual(toDimensions('rows', JSON.stringify(dimensions)), dimensions);
      try {
        toValues(noise);
      } catch (error) {
        assert.equal(error.kind, 'config');
      }
    }),
    { seed: 7 },
  );
});
