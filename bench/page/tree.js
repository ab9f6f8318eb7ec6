// The page's side of the tree race. The runner calls these functions through `window.bench`.
import { layout } from '../races/layout.js';
import { generateNodes } from '../races/tree-nodes.js';
import { settle, timeUntilShown } from './clock.js';

const host = document.querySelector('#host');
let contender;
let nodes;
let tree;

/** Whether the first rows have those texts, and the list is as long as that many rows. */
function shows({ texts, count }) {
  const drawn = [...tree.labels()]
    .filter((label) => label.checkVisibility())
    .sort((a, b) => a.getBoundingClientRect().top - b.getBoundingClientRect().top);
  return (
    texts.every((text, index) => drawn[index]?.textContent === text) &&
    Math.abs(tree.scroller().scrollHeight / layout.rowHeight - count) < 2
  );
}

window.bench = {
  async prepare(name) {
    contender = await import(`/${name}/${name}.js`);
    nodes = generateNodes();
  },

  timeEmptyFrames: async () => [
    await timeUntilShown(
      () => {},
      () => true,
      Infinity,
    ),
  ],

  async perform([action], timeout) {
    const [method, ...args] = action.call;
    const act = () =>
      method === 'load' ? (tree = contender.load({ host, nodes, layout })) : tree[method](...args);
    await settle(300);
    const time = await timeUntilShown(act, () => shows(action), timeout);
    if (time !== null) return [time];
    const texts = [...tree.labels()].map((label) => label.textContent);
    throw new Error(
      `Timed out in ${method}. The tree is ${tree.scroller().scrollHeight} px high, and shows: ${texts}`,
    );
  },

  settle,
};
