// The groups that a grid draws are those of `store.groups`, however they were found.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { Outline } from '../../../../components/data-grid/features/grouping/outline.js';
import { groupRunsOf } from '../../../../core/data/access/groups.js';
import { changeOver } from '../../../../core/data/store/changeover.js';
import { Store } from '../../../../core/index.js';

const fields = [
  { name: 'id', type: 'int' },
  { name: 'few', type: 'string' },
  { name: 'n', type: 'number' },
  'many',
];
const valuesFor = (seed) => ({
  few: ['a', 'b', '', null, 'c'][seed % 5],
  n: seed % 7 ? seed % 3 : null,
  many: seed % 11 ? (seed % 2 ? `Item ${seed % 5003}` : seed % 5003) : null,
});
const rowsOf = (length) => Array.from({ length }, (_, id) => ({ id, ...valuesFor(id * 31) }));

const groupers = fc.uniqueArray(
  fc.record({ property: fc.constantFrom('few', 'n', 'many'), direction: fc.constantFrom('ASC', 'DESC') }),
  { minLength: 1, selector: ({ property }) => property },
);
const edits = fc.array(
  fc.tuple(fc.constantFrom('set', 'set', 'add', 'remove'), fc.nat(5999), fc.nat(99_999)),
  {
    minLength: 6,
    maxLength: 6,
  },
);

function apply(store, [kind, id, seed]) {
  if (kind === 'add') store.add(valuesFor(seed));
  else if (kind === 'set') store.getById(id)?.set(valuesFor(seed));
  else store.remove(store.getById(id) ?? []);
}

function assertRuns(store) {
  let { groups } = store;
  for (const { starts } of groupRunsOf(store).levels) {
    assert.equal(starts.join(), [...groups.map(({ start }) => start), store.count].join());
    groups = groups.flatMap((group) => group.groups);
  }
}

test('thousands of groups follow edits, also those made while they are found in steps', () => {
  const data = rowsOf(6000);
  fc.assert(
    fc.property(groupers, edits, edits, (levels, during, after) => {
      const store = new Store({ fields, data });
      const { collection } = store;
      assert.equal(groupRunsOf(store), undefined);
      const sorters = levels.map((level) => ({ ...level, groups: 'sorted' }));
      const steps = changeOver(collection, collection.view, { sorters, filters: [], locale: undefined });
      for (let at = 0; !steps.next().done; at++) {
        assert.deepEqual(store.groups, []);
        const [kind, id, seed] = during[at % during.length];
        if (at % 3 === 0) apply(store, [kind, (id + at) % 6000, seed + at]);
      }
      collection.changed();
      assertRuns(store);
      after.forEach((edit, at) => {
        apply(store, edit);
        if (at % 3 === 2) assertRuns(store);
      });
    }),
    { seed: 42, numRuns: 12 },
  );
});

test('an outline puts each header and record on the line that a walk of the groups does', () => {
  fc.assert(
    fc.property(
      groupers,
      fc.integer({ min: 1, max: 60 }),
      fc.boolean(),
      fc.array(fc.nat()),
      (groupField, length, startsOpen, picks) => {
        const store = new Store({ fields, data: rowsOf(length), groupField });
        const runs = groupRunsOf(store);
        const all = new Outline(runs, true);
        const keyAt = (line) => all.headingOver(line).key;
        const toggled = new Set(picks.map((pick) => keyAt(pick % all.count)));
        const outline = new Outline(runs, startsOpen, toggled);

        let [line, openLine] = [0, 0];
        function walk({ groups, value, start, count }, isShown) {
          const key = keyAt(openLine++);
          const isOpen = isShown && toggled.has(key) !== startsOpen;
          const heading = outline.byKey(key);
          assert.equal(heading?.line, isShown ? line++ : undefined);
          for (const inner of groups) walk(inner, isOpen);
          for (let index = start; groups.length === 0 && index < start + count; index++, openLine++) {
            assert.equal(outline.lineOf(index), isOpen ? line : -1);
            assert.equal(outline.closedOver(index).length === 0, isOpen);
            if (isOpen) assert.equal(outline.indexAt(line++), index);
          }
          if (!heading) return;
          assert.deepEqual([heading.group.value, heading.group.count, heading.end], [value, count, line]);
          assert.deepEqual([outline.indexAt(heading.line), outline.headingOver(heading.line).key], [-1, key]);
        }
        for (const group of store.groups) walk(group, true);
        assert.equal(outline.count, line);
      },
    ),
    { seed: 43, numRuns: 60 },
  );
});
