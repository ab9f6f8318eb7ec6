import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { test } from 'node:test';
import fc from 'fast-check';
import { exactNumber, orderKey, wholeFrom } from '../../../../core/data/formats/columnar/exact-numbers.js';
import { timestampText } from '../../../../core/data/formats/columnar/time-texts.js';
import { DataError, limits, Store } from '../../../../core/index.js';
import { open, ROWS, sample } from './columnar-files.js';

const NAMES = readdirSync(new URL('../../../fixtures/columnar/', import.meta.url)).filter(
  (name) => !/^(make|swelling)/.test(name),
);

/** The error for a file, after checking that the store has kept its rows. */
async function refusal(name, bytes = sample(name)) {
  const store = new Store({ data: [{ kept: true }] });
  const error = await store.loadFile(new File([bytes], name)).then(
    () => assert.fail(`${name} was read.`),
    (error) => error,
  );
  assert.ok(error instanceof DataError, error.stack);
  assert.deepEqual(
    [...store].map(({ data }) => ({ ...data })),
    [{ kept: true }],
  );
  return `${error.kind}: ${error.message}`;
}

test('refuses a file that is cut short, by its name', async () => {
  for (const [name, format] of [
    ['rows-zstd.parquet', 'Parquet'],
    ['rows-lz4.arrow', 'Arrow'],
    ['rows.arrows', 'Arrow'],
  ]) {
    for (const end of [9, 700, -11, -1]) {
      const expected = `parse: ${name}: The ${format} file is damaged or cut short.`;
      assert.equal(await refusal(name, sample(name).subarray(0, end)), expected);
    }
  }
});

test('warns of a stream that stops between two batches', async () => {
  const { rows, warnings } = await open('rows.arrows', { bytes: sample('rows.arrows').subarray(0, -8) });
  assert.deepEqual(
    [rows, warnings],
    [ROWS, ['The Arrow stream has no end marker, so it may have been cut short.']],
  );
});

test('refuses a page that fails its checksum', async () => {
  const bytes = sample('rows-checked.parquet');
  bytes[bytes.indexOf('Town 3')] ^= 1;
  assert.match(await refusal('a.parquet', bytes), /^parse: a\.parquet: The Parquet file is damaged/);
});

test('names a codec that it does not have', async () => {
  assert.match(
    await refusal('brotli.parquet'),
    /^parse: brotli\.parquet: The file is compressed with Brotli, /,
  );
});

test('refuses a small file that unpacks past the limit', async (t) => {
  const { fileSize } = limits;
  t.after(() => (limits.fileSize = fileSize));
  for (const name of ['swelling.parquet', 'swelling.arrow']) {
    limits.fileSize = 2_100_000;
    assert.equal((await open(name)).rows[0].text, 'x'.repeat(2_000_000));
    limits.fileSize = 1_000_000;
    assert.match(await refusal(name), /^limit: swelling\.\w+: .*1,000,000 bytes.*limits\.fileSize/);
  }
});

test('reads every cell of a file with changed bytes, or refuses it by name', async () => {
  const byte = fc.oneof(fc.constantFrom(0, 1, 0x7f, 0x80, 0xff), fc.nat(255));
  const changes = fc.array(fc.tuple(fc.noBias(fc.nat()), byte, fc.constantFrom(1, 1, 1, 4)), {
    minLength: 1,
    maxLength: 3,
  });
  const outcomes = { read: 0, refused: 0 };
  const property = fc.asyncProperty(fc.constantFrom(...NAMES), changes, async (name, edits) => {
    const bytes = sample(name);
    for (const [place, value, length] of edits) {
      // The first bytes say which format it is.
      const start = 8 + (place % (bytes.length - 8 - length));
      bytes.fill(value, start, start + length);
    }
    try {
      await open(name, { bytes });
      outcomes.read++;
    } catch (error) {
      assert.ok(error instanceof DataError && /^(parse|limit)$/.test(error.kind), error.stack);
      assert.ok(error.message.startsWith(`${name}: `), error.message);
      outcomes.refused++;
    }
  });
  await fc.assert(property, { seed: 14, numRuns: 400 });
  assert.ok(outcomes.read > 50 && outcomes.refused > 50, JSON.stringify(outcomes));
});

const wholes = fc.oneof(...[4n, 50n, 54n, 127n].map((bits) => fc.bigInt(-(2n ** bits), 2n ** bits - 1n)));

test('loses no digit of a decimal', () => {
  const property = fc.property(wholes, fc.nat(38), (whole, scale) => {
    const bytes = Buffer.from(BigInt.asUintN(128, whole).toString(16).padStart(32, '0'), 'hex');
    const [, digits, fraction = '', exponent = 0] = /^(-?\d+)(?:\.(\d+))?(?:e(.+))?$/.exec(
      String(exactNumber(wholeFrom(bytes), scale)),
    );
    assert.equal(
      BigInt(digits + fraction) * 10n ** BigInt(scale - fraction.length + Number(exponent)),
      whole,
    );
  });
  fc.assert(property, { seed: 14, numRuns: 2000 });
});

test('gives decimals keys in the order of their values', () => {
  const { compare } = new Intl.Collator('de');
  const property = fc.property(wholes, wholes, fc.nat(20), (a, b, scale) => {
    const [first, second] = [a, b].map((whole) => orderKey(exactNumber(whole, scale)));
    assert.deepEqual([first < second, compare(first, second) < 0, first === second], [a < b, a < b, a === b]);
  });
  fc.assert(property, { seed: 14, numRuns: 2000 });
});

test('writes a timestamp as the platform does', () => {
  const property = fc.property(fc.date({ noInvalidDate: true }), (date) => {
    const expected = date.toISOString().replace('.000', '');
    assert.equal(timestampText(date.getTime(), 3, true), expected);
    assert.equal(timestampText(BigInt(date.getTime()) * 1_000_000n, 9, true), expected);
  });
  fc.assert(property, { seed: 14, numRuns: 1000 });
});
