import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import fc from 'fast-check';
import { formatDate, parseFormatted } from '../../../../core/values/date-format.js';
import { parseDate, toIso } from '../../../../core/values/dates.js';

const inZone = (zone, check) => () => {
  process.env.TZ = zone;
  check();
};
const date = fc.date({ min: new Date('1975-01-01'), max: new Date('2049-01-01'), noInvalidDate: true });

// São Paulo has had days with no midnight.
for (const zone of ['UTC', 'America/Los_Angeles', 'Pacific/Auckland', 'America/Sao_Paulo', 'Asia/Kolkata']) {
  describe(zone, () => {
    test(
      'a day is that day, and is written back as it',
      inZone(zone, () => {
        const check = (day) => {
          assert.equal(parseDate(day).getDate(), Number(day.slice(8)));
          assert.equal(toIso(parseDate(day)), day);
          for (const format of ['m/d/y', 'l, F jS Y', 'Ymd', 'Y z', 'o-\\WW-N', 'D j M Y']) {
            assert.equal(toIso(parseFormatted(formatDate(parseDate(day), format), format)), day, format);
          }
        };
        ['2018-11-04', '2021-01-03', '2024-12-30'].forEach(check);
        fc.assert(
          fc.property(
            date.map((each) => each.toISOString().slice(0, 10)),
            check,
          ),
          { seed: 31 },
        );
      }),
    );

    test(
      'an instant survives each format that can hold it, even at midnight',
      inZone(zone, () => {
        const midnight = new Date(2024, 2, 5).toISOString();
        assert.equal(toIso(parseDate(midnight)), midnight);
        fc.assert(
          fc.property(date, (instant) => {
            const whole = new Date(Math.floor(instant / 1000) * 1000);
            for (const format of ['time', 'MS', 'C', 'Y-m-d H:i:s.u O', 'Y-n-j g:i:s.u a Z']) {
              assert.deepEqual(parseFormatted(formatDate(instant, format), format), instant, format);
            }
            for (const format of ['timestamp', 'U', 'c', 'd.m.Y h:i:s A P T']) {
              assert.deepEqual(parseFormatted(formatDate(whole, format), format), whole, format);
            }
          }),
          { seed: 32, numRuns: 40 },
        );
      }),
    );
  });
}

test(
  'writes each token as PHP and Ext JS do',
  inZone('Europe/Berlin', () => {
    const text = formatDate(
      new Date(2024, 2, 5, 14, 7, 9, 45),
      'Y y o L|m n M F t|d j S z|D l N w W|H G h g a A|i s u|O P Z|c C U',
    );
    assert.deepEqual(text.split('|'), [
      '2024 24 2024 1',
      '03 3 Mar March 31',
      '05 5 th 64',
      'Tue Tuesday 2 2 10',
      '14 14 02 2 pm PM',
      '07 09 045',
      '+0100 +01:00 3600',
      '2024-03-05T14:07:09+01:00 2024-03-05T13:07:09.045Z 1709644029',
    ]);
    const suffixes = [1, 2, 3, 11, 12, 13, 21, 22, 23, 31].map((day) =>
      formatDate(new Date(2024, 0, day), 'S'),
    );
    assert.equal(suffixes.join(' '), 'st nd rd th th th st nd rd st');
  }),
);

test(
  'reads the loose forms of c, MS and y, and refuses dates that do not exist',
  inZone('UTC', () => {
    const cases = [
      ['2024', 'c', '2024-01-01'],
      ['2024-03-05 14:07:09.5+0100', 'c', '2024-03-05T13:07:09.500Z'],
      ['\\/Date(1709644029045+0100)\\/', 'MS', '2024-03-05T13:07:09.045Z'],
      ['51', 'y', '1951-01-01'],
      ['50', 'y', '2050-01-01'],
    ];
    for (const [text, format, expected] of cases) assert.equal(toIso(parseFormatted(text, format)), expected);
    for (const [text, format] of [
      ['30.02.2024', 'd.m.Y'],
      ['2023 365', 'Y z'],
      ['2024-3-5', 'Y-m-d'],
      ['2023-W53', 'o-\\WW'],
    ]) {
      assert.equal(parseFormatted(text, format), null, text);
    }
  }),
);

test('any text in any format gives a real date or null', () => {
  const text = fc.string({ unit: fc.constantFrom(...'0123456789-:/ TZ+.pmMar') });
  fc.assert(
    fc.property(text, fc.string({ maxLength: 6 }), (given, format) => {
      for (const result of [parseDate(given), parseFormatted(given, format)])
        assert.ok(result === null || !Number.isNaN(result.getTime()));
    }),
    { seed: 33, numRuns: 2000 },
  );
});
