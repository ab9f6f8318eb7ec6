import assert from 'node:assert/strict';
import { test } from 'node:test';
import { buffered, delayed, interceptor, sequence, throttled } from '../../../core/index.js';

for (const [wrap, expected, expectedIfCancelled] of [
  [buffered, [3], []],
  [throttled, [1, 3], [1]],
  [delayed, [1, 2, 3], []],
]) {
  test(`${wrap.name} makes the right calls, with their this, unless it is cancelled`, (t) => {
    t.mock.timers.enable({ apis: ['setTimeout'] });
    const run = (cancels) => {
      const owner = { calls: [] };
      owner.wrapped = wrap(function (value) {
        this.calls.push(value);
      }, 10);
      for (const value of [1, 2, 3]) {
        owner.wrapped(value);
        t.mock.timers.tick(3);
      }
      if (cancels) owner.wrapped.cancel();
      t.mock.timers.tick(50);
      return owner.calls;
    };
    assert.deepEqual([run(false), run(true)], [expected, expectedIfCancelled]);
  });
}

test('an interceptor stops the call by returning false, until it is cancelled', () => {
  const half = interceptor(
    (number) => number / 2,
    (number) => number % 2 === 0,
  );
  assert.deepEqual([half(4), half(3)], [2, undefined]);
  half.cancel();
  assert.equal(half(3), 1.5);
});

test("a sequence calls both, and gives the first one's result", () => {
  const calls = [];
  const both = sequence(
    (value) => calls.push(`first ${value}`),
    (value) => calls.push(`second ${value}`),
  );
  assert.equal(both('a'), 1);
  both.cancel();
  both('b');
  assert.deepEqual(calls, ['first a', 'second a', 'first b']);
});
