// In Node, as neither parser needs a DOM, and nor does an application that has no view.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { parseBindings } from '../../core/app/bind-syntax.js';
import { splitSelector } from '../../core/app/selector.js';
import { Application, Controller, ViewModel } from '../../core/index.js';

const RUNS = { seed: 9, numRuns: 300 };
const textOf = (characters, minLength = 0) => fc.string({ unit: fc.constantFrom(...characters), minLength });
const awkward = (minLength) => textOf('ab ,;:>{}[]()!\\"\'\n😀', minLength);

test('bindings that are written out are read back', () => {
  const name = fc.constantFrom('a', 'größe', '__proto__', '0', 'x-y');
  const step = fc.oneof(
    name.map((each) => `.${each}`),
    fc.nat(99).map((index) => `[${index}]`),
    textOf("a;{}.' ").map((key) => `["${key}"]`),
  );
  const reference = fc.record(
    {
      path: fc.tuple(name, fc.array(step, { maxLength: 3 })).map((each) => each.flat().join('')),
      isNegated: fc.boolean(),
    },
    { noNullPrototype: true },
  );
  const parts = fc
    .tuple(awkward(), fc.array(fc.tuple(reference, awkward()), { minLength: 1, maxLength: 3 }))
    .map((each) => each.flat(2).filter(Boolean));
  const declaration = fc.record(
    { target: fc.constantFrom('value', 'textContent', 'aria-label'), parts },
    { noNullPrototype: true },
  );
  const write = (part) =>
    typeof part === 'string'
      ? part.replace(/[\\{};]|^\s|\s$/g, '\\$&')
      : `{${part.isNegated ? '!' : ''}${part.path}}`;
  fc.assert(
    fc.property(fc.array(declaration, { maxLength: 3 }), textOf(' \n'), (declarations, gap) => {
      const text = declarations
        .map(({ target, parts }) => [gap + target, ':', parts.map(write).join(''), ';'].join(gap))
        .join('');
      assert.deepEqual(parseBindings(text), declarations);
    }),
    RUNS,
  );
});

test('any other text gives bindings that each name a value, or a SyntaxError', () => {
  const text = fc.string({ unit: fc.constantFrom('a: ', '{a}', ...'a{};\\"\'![]. '), maxLength: 12 });
  fc.assert(
    fc.property(text, (given) => {
      try {
        return parseBindings(`a: ${given}`).every(({ parts }) => parts.some((part) => part.path));
      } catch (error) {
        return error instanceof SyntaxError;
      }
    }),
    RUNS,
  );
  assert.throws(() => parseBindings(`a: {${'"a"'.repeat(200)}`), /stray/);
});

test('a selector splits only at the commas and >>> that are outside strings, brackets and escapes', () => {
  const piece = fc.oneof(
    fc.constantFrom('a', ' > b', ' c', ':is(a, :not(b, c))', '.x\\,y', '#a\\>\\>\\>b'),
    fc
      .tuple(awkward(), fc.constantFrom('"', "'"))
      .map(([text, quote]) => `[x=${quote}${text.replace(/["'\\\n]/g, '\\$&')}${quote}]`),
  );
  const list = (item) => fc.array(item, { minLength: 1, maxLength: 3 });
  fc.assert(
    fc.property(list(list(list(piece).map((pieces) => pieces.join('')))), (selector) => {
      assert.deepEqual(splitSelector(selector.map((steps) => steps.join('>>>')).join()), selector);
    }),
    RUNS,
  );
});

test('an application, a controller and a view model work without a DOM', async () => {
  const model = new ViewModel({ data: { added: 0 }, formulas: { text: (get) => `${get('added')} added` } });
  class Rows extends Controller {
    init() {
      this.listen({ store: { rows: { add: ({ records }) => model.set('added', records.length) } } });
    }
  }
  const app = new Application({ name: 'Plain', stores: { rows: {} }, controllers: { Rows } });
  await app.ready;
  app.getStore('rows').add([{ n: 1 }, { n: 2 }]);
  assert.equal(model.get('text'), '2 added');
  for (const each of [app, model]) each.destroy();
});
