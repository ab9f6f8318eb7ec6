import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { Store } from '../../../../core/index.js';

async function open(text, reader) {
  const store = new Store();
  const warnings = [];
  await store.loadFile(new File([text], 'a.csv'), {
    reader: { onWarning: (each) => warnings.push(each), ...reader },
  });
  const rows = [...store].map(({ data }) => data);
  return { names: Object.keys(rows[0] ?? {}).join('|'), rows: rows.map(Object.values), warnings };
}

const lines = (count, make) => Array.from({ length: count }, (_, index) => `${make(index)}\n`).join('');

/** Each case is a file, the names of its columns, its number of rows and what it warns of. */
function each(behaviour, cases) {
  test(behaviour, async () => {
    const found = [];
    for (const [text, , , warning] of cases) {
      const { names, rows, warnings } = await open(text);
      const said = warnings.join('|');
      found.push([text.slice(0, 60), names, rows.length, warning?.test(said) ? warning : said]);
    }
    const expected = cases.map(([text, names, count, warning = '']) => [
      text.slice(0, 60),
      names,
      count,
      warning,
    ]);
    assert.deepEqual(found, expected);
  });
}

const NO_HEADER = /^The file seems to have no header[^|]*$/;
const UNSURE = /^Line \d+ .* was taken as the header/;
const NOTES = /below the table (was|were) left out[^|]*$/;
const RAIN = 'Town,Rain,Sun\nArden,10.5,3\nBorvia,20.5,4\nCorland,30.5,5\n';
const LEDGER = 'Tag;Text;Betrag;Währung\n18.09.2024;Bäcker;-3,80;EUR\n19.09.2024;Lohn;900,00;EUR\n';

each('finds the header under titles, notices and comments', [
  [`Weather\n${RAIN}`, 'Town|Rain|Sun', 3],
  [`Weather,,\nYear,2024,\n,,\n${RAIN}`, 'Town|Rain|Sun', 3],
  [`Weather, northern towns\n${RAIN}`, 'Town|Rain|Sun', 3],
  [`Free to copy, share, adapt, print, and sell, if you name us.\n${RAIN}`, 'Town|Rain|Sun', 3, UNSURE],
  [`These figures are early, may be revised, and are not for planning.\n${RAIN}`, 'Town|Rain|Sun', 3],
  [lines(300, (n) => `Notice ${n}: read this, then that, then the rest`) + RAIN, 'Town|Rain|Sun', 3],
  [lines(3000, (n) => `Notice number ${n} on the use of these readings`) + RAIN, 'Town|Rain|Sun', 3],
  [lines(3000, (n) => `# Note ${n}; see a, b, c`) + RAIN, 'Town|Rain|Sun', 3],
  [lines(100, (n) => `Setting ${n},${n}`) + RAIN, 'Town|Rain|Sun', 3],
  [`Konto;DE12 3456;\nVon;01.09.2024;\nSaldo;1.234,50 EUR;\n\n${LEDGER}`, 'Tag|Text|Betrag|Währung', 2],
  [`Kontoauszug, September\nSaldo:;1.234,50;;\n${LEDGER}`, 'Tag|Text|Betrag|Währung', 2],
  [`7012,"NORTH FIELD",CA,-8.0,34.3\n${RAIN}`, 'Town|Rain|Sun', 3, UNSURE],
  ['Station,Arden\nSensor,Gauge\nDate,Rain\n2024-01-13,1\n2024-01-14,2\n', 'Date|Rain', 2, UNSURE],
  ['Staff list\nAs of May, 2024\nWho,Team,Site\nAnn,Sales,Oslo\nBo,Legal,Rome\n', 'Who|Team|Site', 2],
  [
    'Filter,All people\nPlace of usual residence,Zone of the place of work\nArden,A,3\nBorvia,B,4\n',
    'Place of usual residence|Zone of the place of work|Column 3',
    2,
  ],
  ['Readings of the north gauge\nlevel\n1.5\n2.5\n', 'level', 2],
  ['Rain report, north side\nTown,Rain\nArden,1\nBorvia,2\n', 'Town|Rain', 2],
  [
    'Maker,Site,North,East\nAcme,14,39.7,4.9\nYear,Month,Day,Sun\n2020,1,1,7\n2020,1,2,9\n2020,1,3,5\n',
    'Year|Month|Day|Sun',
    3,
    UNSURE,
  ],
  ['Town|Rain\n-----|----\nArden|1\nBorvia|2\n', 'Town|Rain', 2],
]);

each('takes a comment as the header only if nothing else is', [
  ['# Gauge 7\n# year,month,level\n2020,1,4.5\n2020,2,5.5\n', 'year|month|level', 2],
  ['# Gauge 7\n#year,month,level\n# ----\n2020,1,4.5\n2020,2,5.5\n', 'year|month|level', 2],
  ['# one,two,three\nyear,month,level\n2020,1,4.5\n2020,2,5.5\n', 'year|month|level', 2],
  ['# Codes\n#code\tname\nAR\tArden\nBO\tBorvia\n', 'code|name', 2],
  ['# Codes\n#code\tname of the town or area\nAR\tArden\nBO\tBorvia\n', 'code|name of the town or area', 2],
  ['#,Town\n1,Arden\n2,Borvia\n', '#|Town', 2],
  ['# of rooms,Town\n1,Arden\n2,Borvia\n', '# of rooms|Town', 2],
  ['hex,colour\n#ff0000,red\n#00ff00,green\n', 'hex|colour', 2],
]);

each('knows a header of years, dates or steps', [
  ['Survey\nPlace,2021,2022\nArden,10,11\nBorvia,20,21\n', '2021|2022|Place', 2],
  ['Place,2021\nArden,10\nBorvia,20\n', '2021|Place', 2],
  [',1990,2000,2010\nArden,1500,1990,2400\nBorvia,20,21,22\n', '1990|2000|2010|Column 1', 2],
  ['Place,1/22/20,1/23/20\nArden,0,1\nBorvia,2,3\n', 'Place|1/22/20|1/23/20', 2],
  ['unit,geo\\time\t2020Q1 \t2020Q2\nPC,AR\t1.5 \t: \nPC,BO\t2.5 \t3.5\n', 'unit,geo\\time|2020Q1|2020Q2', 2],
  ['Place,0-14,15-64,65+\nArden,3,4,5\nBorvia,5,6,9\n', 'Place|0-14|15-64|65+', 2],
  ['Place,2010,2015,2020\nArden,1850,1920,2010\nBorvia,2100,2050,1990\n', '2010|2015|2020|Place', 2],
  ['0,1,2\n5.5,1.5,7\n2.5,9,4\n', '0|1|2', 2],
]);

each('keeps the first row of a file with no header', [
  [LEDGER.replace(/.*\n/, ''), 'Column 1|Column 2|Column 3|Column 4', 2, NO_HEADER],
  ['# Gauge 7\n1959,315.98\n1960,316.91\n', 'Column 1|Column 2', 2, NO_HEADER],
  ['Readings of the north gauge\n1,4.5,7\n2,5.5,9\n', 'Column 1|Column 2|Column 3', 2, NO_HEADER],
  ['Ann,1990,2010\nBo,1985,2005\nCy,1970,1999\n', 'Column 1|Column 2|Column 3', 3, NO_HEADER],
  ['Ann,ann@example.com\nBo,bo@example.com\nCy,cy@example.com\n', 'Column 1|Column 2', 3, NO_HEADER],
  ['Ann,Oslo\nBo,Rome\nCy,Oslo\nDi,Oslo\n', 'Column 1|Column 2', 4, NO_HEADER],
  ['Elm City,1,2\nArden,5,3\nBorvia,7,1\n', 'Column 1|Column 2|Column 3', 3, NO_HEADER],
  ['Ann,NA,3\nBo,2,4\nCy,5,6\n', 'Column 1|Column 2|Column 3', 3, NO_HEADER],
  ['Mar 5 2024,Baker\nMar 6 2024,Chemist\n', 'Column 1|Column 2', 2, NO_HEADER],
  ['1\n2\n3\n', 'Column 1', 3, NO_HEADER],
]);

each('takes no record for the header', [
  ['Who,Team\nAnn,Sales\nBo,Legal\n', 'Who|Team', 2],
  ['Who\nAnn\nLee, Bo\nCy\n', 'Who', 3],
  ['Who,Mark\nAnn,3\nBo,absent\nCy,4\nDi,5\nEd,6\nFlo,7\n', 'Who|Mark', 6],
  ['Who,Team,Site\nAnn\nBo,Legal\nCy,Sales,Oslo\nDi,Audit,Rome\n', 'Who|Team|Site', 4],
  ['Survey\nPlace,a,b,c\nArden,3,4,5\nBorvia,5,6,9\n', 'Place|a|b|c', 2],
  ['Day,Rain,Sun\n1,,\n2,,\n3,4,5\n4,6,7\n', 'Day|Rain|Sun', 4],
  ['Field,Kind,Meaning\nname,text,title\nprice,number,cost\n', 'Field|Kind|Meaning', 2],
  ['Tool,Stock\nnails,lots,steel\nscrews,2,brass\nbolts,3,zinc\n', 'Tool|Stock|Column 3', 3, UNSURE],
  ['Tool,Stock\nnails,1,steel\nscrews,2,brass\n', 'Tool|Stock|Column 3', 2],
]);

each('names the columns of a header in two tiers, and of R’s row names', [
  [
    'Town,2023,,2024,\n,Men,Women,Men,Women\nArden,1,2,3,5\nBorvia,5,6,7,9\n',
    'Town|2023 Men|2023 Women|2024 Men|2024 Women',
    2,
  ],
  ['"mpg","cyl"\n"Wren",21,6\n"Lark",22,4\n', 'Column 1|mpg|cyl', 2, /one name fewer/],
  ['"who","team"\n"1","Ann","Sales"\n"2","Bo","Legal"\n', 'Column 1|who|team', 2, /one name fewer/],
]);

each('leaves out small print, and quotes it', [
  [`${RAIN}Source: Weather Office, 2024\n`, 'Town|Rain|Sun', 3, /left out: "Source: Weather Office, 2024"/],
  [`${RAIN}#\n# Checked\n`, 'Town|Rain|Sun', 3, NOTES],
  [`${RAIN}(3 rows)\n`, 'Town|Rain|Sun', 3, NOTES],
  [`${RAIN},,\nNotes:,,\nRounded,,\n* Early figure,,\n`, 'Town|Rain|Sun', 3, /^3 lines .* "Notes:"/],
  [`${RAIN}Figures are rounded, and may not add up.\n`, 'Town|Rain|Sun', 3, NOTES],
  [`${RAIN}__________\nRounded\n© Weather Office\n`, 'Town|Rain|Sun', 3, NOTES],
  [`${RAIN}Duria\nSource: Weather Office\n`, 'Town|Rain|Sun', 4, NOTES],
  ['Year,Rain\n2020,1\n2021,2\nFootnotes:\n1,Measured at noon\n', 'Year|Rain', 2, NOTES],
  ['Year,Rain\n2020,1\n2021,2\nAll figures in millimetres\n', 'Year|Rain', 2, NOTES],
  ['Who,Team\nAnn,Sales\nBo,Legal\nSource: Payroll\n', 'Who|Team', 2, NOTES],
]);

each('keeps a short last row', [
  [`${RAIN}Duria\n`, 'Town|Rain|Sun', 4],
  [`${RAIN}Source,1,2\n`, 'Town|Rain|Sun', 4],
  [`${RAIN}Saint Elm and the Outer Isles,,\n`, 'Town|Rain|Sun', 4, /may be a note/],
  ['Year,Rain\n2020,1\n2021,2\n2022\n', 'Year|Rain', 3],
  [
    'Task,Hours\nPaint the north wall.,1\nMend the gate.,2\nSweep up the yard after.\n',
    'Task|Hours',
    3,
    /may be a note/,
  ],
  ['Id,Remark\n1,Fine\n2,Note: call back\n', 'Id|Remark', 2],
  ['Remark,Hours\nFine,1\nLate,2\nNote: call back,3\n', 'Remark|Hours', 3],
]);

test('keeps the type of a column that has a balance or a note below it', async () => {
  for (const end of ['Closing;;9', 'Provisional', 'Total;;3\nSource: Bank']) {
    const { rows } = await open(`Year;Text;Sum\n2020;a;1\n2021;b;2\n${end}\n`);
    assert.deepEqual(rows[0], [2020, 'a', 1], end);
  }
});

test('goes by headerLine, where 0 says that there is no header', async () => {
  assert.deepEqual(await open('a,b\nc,d\n', { headerLine: 0 }), {
    names: 'Column 1|Column 2',
    rows: [
      ['a', 'b'],
      ['c', 'd'],
    ],
    warnings: [],
  });
  assert.deepEqual(await open('x\n7;8\n1;2\n', { headerLine: 2 }), {
    names: '7|8',
    rows: [[1, 2]],
    warnings: [],
  });
  await assert.rejects(open('a\n1\n', { headerLine: 3 }), /no line 3/);
});

test('reads the same table whatever is written above and below it', async () => {
  const above = fc.constantFrom(
    ['Garden survey'],
    ['Updated', '2024-01-25'],
    ['Plots:', '12'],
    ['# a', 'b', 'c', 'd'],
    ['Free to copy', ' share', ' adapt and print', ' if you name the garden', ' and the year.'],
  );
  const below = fc.constantFrom('Source: the gardeners', '* An early figure', '© 2024 The Garden');
  const record = fc.tuple(
    fc.constantFrom('Ash', 'Elm', 'Red oak'),
    fc.nat(999),
    fc.integer({ min: -50, max: 50 }),
  );
  await fc.assert(
    fc.asyncProperty(
      fc.array(above),
      fc.array(record, { minLength: 2, maxLength: 80, size: 'max' }),
      fc.array(below, { maxLength: 3 }),
      fc.constantFrom(',', ';', '\t'),
      async (titles, records, notes, delimiter) => {
        const table = [...titles, ['Tree', 'Girth', 'Growth'], ...records].map((cells) =>
          cells.join(delimiter),
        );
        const { names, rows } = await open([...table, ...notes].join('\n'));
        assert.deepEqual([names, rows], ['Tree|Girth|Growth', records]);
      },
    ),
    { seed: 14, numRuns: 150 },
  );
});

each('warns if what it leaves out above the header may be a table, or the header', [
  [`Region,Total\nN,5\nS,6\n\n${RAIN}`, 'Town|Rain|Sun', 3, UNSURE],
  ['Ann,Bonn,\nBob,Rome,1\nCy,Oslo,3\nDi,Bern,5\n', 'Ann|Bonn|Column 3', 3, UNSURE],
  ['name,,\nAnn,x,y\nBob,1,2\nCy,3,4\nDi,5,6\n', 'Ann|x|y', 3, UNSURE],
]);
