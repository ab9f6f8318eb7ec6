// Races mu-tree-view against Wunderbaum on 100,000 nodes.
import { readFileSync } from 'node:fs';
import { bundle } from '../runner/bundle.js';
import { figure, table } from '../runner/markdown.js';
import { race } from '../runner/race.js';
import { serve } from '../runner/server.js';
import { pageRows } from './layout.js';
import { generateNodes, nodeCount, searchText, textsOf } from './tree-nodes.js';

function planSteps() {
  const nodes = generateNodes();
  const step = (name, call, texts) => ({
    name,
    actions: [{ call, texts: texts.slice(0, pageRows), count: texts.length }],
  });
  return [
    step(
      'load',
      ['load'],
      nodes.map(({ title }) => title),
    ),
    step('expand all', ['expandAll'], textsOf(nodes, '')),
    step('filter', ['filter', searchText], textsOf(nodes, searchText)),
  ];
}

/** A Markdown table. The browser is one launched as page/clock.js needs. */
export async function treeRace(browser, { runs = 5 } = {}) {
  const contenders = [{ name: 'mullion-tree' }, { name: 'wunderbaum' }];
  const bundles = await Promise.all([
    bundle('page', 'page/tree.js'),
    ...contenders.map(({ name }) => bundle(name, `contenders/${name}.js`)),
  ]);
  const server = await serve(new Map(bundles.flatMap(({ files }) => [...files])));
  const steps = planSteps();
  const plan = { rowCount: nodeCount, steps, runs };
  const [own, peer] = await race({ browser, origin: server.origin }, contenders, plan).finally(server.close);

  const { version } = JSON.parse(
    readFileSync(new URL('../node_modules/wunderbaum/package.json', import.meta.url), 'utf8'),
  );
  const measures = [...steps.map(({ name }) => name), 'heap MB'];
  const ratioOf = (measure) => {
    const ratio = own.results[measure] / peer.results[measure];
    return Number.isFinite(ratio) ? ratio.toFixed(2) : 'none';
  };
  return table(
    ['100,000 nodes, ms', ...measures],
    [
      ['Mullion', ...measures.map((measure) => figure(own.results[measure]))],
      [`Wunderbaum ${version}`, ...measures.map((measure) => figure(peer.results[measure]))],
      ['ratio', ...measures.map(ratioOf)],
    ],
  );
}
