import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { inEnglish } from '../../../core/base/phrase.js';
import { ByteStream } from '../../../core/net/replies/byte-stream.js';
import { decode } from '../../../core/net/replies/decode.js';

const tables = new Map();

/** The platform only decodes, so this turns its decoder round. */
function encode(text, encoding) {
  if (!tables.has(encoding)) {
    const decoder = new TextDecoder(encoding);
    const table = new Map();
    const add = (...bytes) => {
      const character = decoder.decode(Uint8Array.from(bytes), { stream: true }) + decoder.decode();
      if (!table.has(character)) table.set(character, bytes);
    };
    for (let byte = 0; byte < 256; byte++) add(byte);
    if (/gbk|jis|big5|euc/.test(encoding))
      for (let lead = 0x81; lead < 0xff; lead++)
        for (let trail = 0x40; trail < 0xff; trail++) add(lead, trail);
    tables.set(encoding, table);
  }
  return Buffer.from([...text].flatMap((character) => tables.get(encoding).get(character)));
}

const western = (text) => encode(text, 'windows-1252');

async function read(bytes, { cuts = [], ...options } = {}) {
  const ends = [0, ...cuts.toSorted((a, b) => a - b), bytes.length];
  const blocks = ends.slice(1).map((end, at) => bytes.subarray(ends[at], end));
  const result = { text: '', encoding: '', warnings: [] };
  const pieces = decode(new ByteStream(async () => blocks.shift()), {
    onEncoding: (encoding) => (result.encoding = encoding),
    onWarning: (warning) => result.warnings.push(inEnglish(warning)),
    ...options,
  });
  for await (const piece of pieces) result.text += piece;
  return result;
}

const SAMPLES = [
  ['shift_jis', '名前,都市\n山田,東京\n佐藤,大阪\n'],
  ['shift_jis', 'code,name\n1,ﾔﾏﾀﾞ ﾀﾛｳ\n2,ｽｽﾞｷ ﾊﾅｺ\n'],
  ['euc-jp', '商品,価格\nりんご,120\nみかん,80\n'],
  ['gbk', '姓名,城市\n张伟,北京\n王芳,上海\n'],
  ['big5', '姓名,城市\n陳志明,臺北\n林淑芬,高雄\n'],
  ['euc-kr', '이름,도시\n김민준,서울\n박서연,부산\n'],
  ['windows-1251', 'Имя;Город\nИван;Москва\nОльга;Тверь\n'],
  ['koi8-r', 'Имя;Город\nИван;Москва\nОльга;Тверь\n'],
  ['windows-1250', 'Imię;Miasto\nPaweł;Łódź\nMałgorzata;Gdańsk\n'],
  ['windows-1250', 'Jméno;Město\nJiří;Plzeň\nZdeněk;Třebíč\n'],
  ['windows-1253', 'Όνομα;Πόλη\nΝίκος;Αθήνα\nΕλένη;Πάτρα\n'],
  ['windows-1254', 'Adı;Şehir\nAyşe;İstanbul\nÇağrı;Muğla\n'],
];

test('detects the encoding of a file of three lines', async () => {
  for (const [encoding, text] of SAMPLES)
    assert.deepEqual(await read(encode(text, encoding)), { text, encoding, warnings: [] });
});

test('reads a few Western letters or signs as Windows-1252, with no warning', async () => {
  const values =
    'Müller|Zoë €|£5|20 °C|m³|µg/m²|São João|Ærø|Ålesund|España|1º|½|crème brûlée|“so”|it’s|a – b|Größe|ÉCOLE|città|' +
    'Þórður|© 2024|Françoise|Škoda|1\xa0234|„Fuß“|Søren|Niño|naïve|±3|Hämäläinen|MÜNCHEN|Acme®|façade|cœur|§ 4|Ü';
  const texts = [...values.split('|'), values.replaceAll('|', '\n2,')].map(
    (value) => `id,name\n1,${value}\n`,
  );
  assert.deepEqual(
    await Promise.all(texts.map((text) => read(western(text)))),
    texts.map((text) => ({ text, encoding: 'windows-1252', warnings: [] })),
  );
});

test('warns when there is too little to go by, or the text is in no encoding it knows', async () => {
  for (const hex of ['b0a1', 'f0d7a4fe9081f7b68fa8fdd790b8fe8d']) {
    const { warnings } = await read(Buffer.concat([Buffer.from('a,b\n1,'), Buffer.from(hex, 'hex')]));
    assert.match(warnings.join('|'), /^The text was read as [^|]* set reader\.encoding\.$/);
  }
});

test('goes by a stated or declared encoding, and warns if a server is plainly wrong', async () => {
  const bytes = encode('a\nМосква', 'windows-1251');
  const garbled = { text: 'a\nÌîñêâà', encoding: 'windows-1252', warnings: [] };
  assert.deepEqual(await read(bytes, { stated: 'latin1' }), garbled);
  const { text, warnings } = await read(bytes, { contentType: 'text/csv; charset=iso-8859-1' });
  assert.equal(text, garbled.text);
  assert.match(warnings[0], /"Ìîñêâà" looks garbled/);
});

test('detects an encoding whose first letter comes megabytes in', async () => {
  const start = '1,plain\n'.repeat(300_000);
  const end = '2,Москва\n3,Тверь\n';
  const { text, ...rest } = await read(Buffer.concat([Buffer.from(start), encode(end, 'windows-1251')]));
  assert.ok(text === start + end);
  assert.deepEqual(rest, { encoding: 'windows-1251', warnings: [] });
});

test('is not misled by first letters that happen to be UTF-8', async () => {
  const text = 'id,sex,name\n1,女,张伟\n2,男,王芳\n';
  assert.equal((await read(encode(text, 'gbk'))).text, text);
});

test('reads each part of a file that two programs wrote', async () => {
  const modern = 'Zoë,東京\n'.repeat(200);
  for (const [parts, text] of [
    [[Buffer.from(modern), western('Jörg,Köln')], `${modern}Jörg,Köln`],
    [[western('Jörg,Köln\n'), Buffer.from(modern)], `Jörg,Köln\n${modern}`],
  ]) {
    assert.deepEqual(await read(Buffer.concat(parts)), { text, encoding: 'utf-8', warnings: [] });
  }
  const both = await read(Buffer.concat([Buffer.from(modern), encode('Иван,Москва', 'windows-1251')]));
  assert.equal(both.text, `${modern}Иван,Москва`);
  assert.deepEqual(both.warnings, ['Part of the text was read as UTF-8, and part as windows-1251.']);
});

test('passes UTF-8 on as it arrives', async () => {
  const chunk = 'Zoë,東京\n'.repeat(200);
  let given = 0;
  let text = '';
  const stream = new ByteStream(async () => {
    assert.equal(text, chunk.repeat(given));
    return given++ < 3 ? Buffer.from(chunk) : undefined;
  });
  for await (const piece of decode(stream, {})) text += piece;
  assert.equal(text, chunk.repeat(3));
});

test('reads long text across its pieces', async () => {
  const text = 'a€😀é'.repeat(110_000);
  const utf32 = Uint32Array.from(`\ufeff${text}`, (character) => character.codePointAt(0));
  for (const [bytes, expected] of [
    [Buffer.from(text), text],
    [Buffer.from(`\ufeff${text}`, 'utf16le'), text],
    [Buffer.from(utf32.buffer), text],
    [Buffer.concat([Buffer.from(text), western(' ö')]), `${text} ö`],
    [Buffer.from('aö'.repeat(300_000), 'latin1'), 'aö'.repeat(300_000)],
    [encode('東京と大阪'.repeat(20_000), 'shift_jis'), '東京と大阪'.repeat(20_000)],
  ]) {
    assert.ok((await read(bytes, { cuts: [1, 100_002] })).text === expected);
  }
});

test('gives the same text and warnings wherever the bytes are cut', async () => {
  const part = fc.oneof(
    fc.constantFrom(...SAMPLES.map(([encoding, text]) => encode(text, encoding))),
    fc
      .constantFrom('plain,'.repeat(80), 'é😀東\ufffd,'.repeat(90), 'ë', 'abc')
      .map((text) => Buffer.from(text)),
    fc.uint8Array({ min: 0x20, maxLength: 4 }),
  );
  await fc.assert(
    fc.asyncProperty(
      fc.array(part, { maxLength: 5 }),
      fc.integer({ min: 1, max: 9 }),
      async (parts, step) => {
        const bytes = Buffer.concat(parts);
        const cuts = Array.from({ length: bytes.length / step }, (_, at) => at * step);
        assert.deepEqual(await read(bytes, { cuts }), await read(bytes));
      },
    ),
    { seed: 3, numRuns: 200 },
  );
});
