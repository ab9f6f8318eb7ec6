import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path/posix';
import { test } from 'node:test';
import { cruise } from 'dependency-cruiser';
import config from '../../.dependency-cruiser.mjs';

const GRID = 'components/data-grid';

/** A file, one that it imports, the form of the import, and the rule that this breaks. */
const IMPORTS = [
  ['core/data/store/down', 'core/data/model/a', 'static', undefined],
  ['core/data/model/static', 'core/data/store/a', 'static', 'layers'],
  ['core/data/model/type', 'core/data/store/a', 'type', 'layers'],
  ['core/net/dynamic', 'core/data/fields/a', 'dynamic', 'layers'],
  ['core/data/tree/sideways', 'core/data/pivot/a', 'type', 'layers'],
  ['core/data/unknown/new', 'core/data/model/a', 'static', 'folder-without-layer'],
  ['components/list/list', 'core/data/table/a', 'type', 'store-internals'],
  [`${GRID}/kernel/paint`, `${GRID}/features/one/a`, 'dynamic', 'grid-kernel'],
  [`${GRID}/support/shared`, `${GRID}/features/one/a`, 'type', 'grid-support'],
  [`${GRID}/features/one/own`, `${GRID}/features/one/a`, 'static', undefined],
  [`${GRID}/features/two/other`, `${GRID}/features/one/a`, 'type', 'grid-features'],
  [`${GRID}/features/two/narrow`, `${GRID}/kernel/index`, 'static', undefined],
  [`${GRID}/features/two/deep`, `${GRID}/kernel/a`, 'static', 'grid-context'],
] as const;

const FORMS = {
  static: (path: string) => `import '${path}';`,
  type: (path: string) => `import type { A } from '${path}';`,
  dynamic: (path: string) => `await import('${path}');`,
};

test('the import check finds each wrong direction, in any form of import, and no right one', async (t) => {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'mullion-imports-')));
  t.after(() => rmSync(root, { recursive: true }));
  const write = (file: string, text: string): void => {
    mkdirSync(dirname(join(root, file)), { recursive: true });
    writeFileSync(join(root, `${file}.ts`), text);
  };
  for (const [from, to, form] of IMPORTS) {
    write(to, 'export type A = 1;');
    write(from, FORMS[form](`./${relative(dirname(from), to)}.js`));
  }
  const options = { ...config.options, baseDir: root, validate: true, ruleSet: config };
  const { output } = await cruise(['core', 'components'], options);
  assert.deepEqual(
    output.summary.violations.map(({ from, rule }) => `${from} ${rule.name}`).sort(),
    IMPORTS.flatMap(([from, , , rule]) => (rule ? `${from}.ts ${rule}` : [])).sort(),
  );
});
