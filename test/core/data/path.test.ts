import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { parsePath, pathReader, writePath } from '../../../core/values/path.js';

const options = { seed: 7, numRuns: 1000 };
const textOf = (units, minLength = 0) =>
  fc.string({ unit: fc.constantFrom(...units), minLength, maxLength: 8 });

/** A key, and one way to spell it in a path. */
const step = fc.oneof(
  fc
    .oneof(textOf('ab é_-', 1), fc.constantFrom('__proto__', 'constructor', 'prototype', 'toString'))
    .map((key) => [key, `.${key}`]),
  fc.nat(20).map((index) => [String(index), `[${index}]`]),
  textOf("a.[]' ").map((key) => [key, `["${key}"]`]),
  textOf('a.[]" ').map((key) => [key, `['${key}']`]),
);
const spelled = fc.array(step, { minLength: 1, maxLength: 5 }).map((steps) => ({
  keys: steps.map(([key]) => key),
  path: steps
    .map(([, text]) => text)
    .join('')
    .replace(/^\./, ''),
}));
const anyPath = textOf([...'a0.[]"\' ', '__proto__', 'constructor', 'prototype']);
const anyRow = fc.dictionary(fc.constantFrom('a', 'b', '0'), fc.jsonValue({ maxDepth: 2 }));
const check = (...args) => fc.assert(fc.property(...args), options);

test('any keys come back from the path that spells them', () => {
  check(spelled, ({ keys, path }) => assert.deepEqual(parsePath(path), keys));
});

test('what is written at any path, well formed or not, is read from it', () => {
  const paths = fc.oneof(
    anyPath,
    spelled.map(({ path }) => path),
  );
  check(paths, anyRow, (path, row) => {
    const value = Symbol();
    const target = { ...row };
    writePath(target, path, value);
    assert.equal(pathReader(path)(target), value);
  });
});

test('writing changes neither the objects on the way nor any prototype', () => {
  const inherited = Reflect.ownKeys(Object.prototype);
  check(anyPath, anyRow, (path, row) => {
    const before = JSON.stringify(row);
    const target = { ...row };
    writePath(target, path, { written: true });
    assert.equal(JSON.stringify(row), before);
    assert.equal(Object.getPrototypeOf(target), Object.prototype);
    assert.deepEqual(Reflect.ownKeys(Object.prototype), inherited);
  });
});

test('no path finds anything in an empty row', () => {
  check(fc.oneof(anyPath, fc.string()), (path) => assert.equal(pathReader(path)({}), undefined));
});

test('a long run of unclosed brackets is read to its end', () => {
  for (const unit of ['["', "['", '[1', '[', '.'])
    assert.match(parsePath(`${unit.repeat(50_000)}.end`).at(-1), /^end$/);
});
