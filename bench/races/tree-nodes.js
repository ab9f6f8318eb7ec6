// The tree that every contender is given, and what each step must show of it.

/** Children at each level: 100 + 2,700 + 97,200 nodes. */
const branching = [100, 27, 36];
export const nodeCount = 100_000;
export const searchText = '777';

/** Nested rows, each with its text in `title`. */
export function generateNodes() {
  let id = 0;
  const level = (depth) =>
    Array.from({ length: branching[depth] }, () => {
      const node = { id: ++id, title: `Node ${id}` };
      if (depth + 1 < branching.length) node.children = level(depth + 1);
      return node;
    });
  return level(0);
}

/** The texts of the open tree's nodes that match, with their ancestors, from top to bottom. */
export function textsOf(nodes, text) {
  return nodes.flatMap(({ title, children = [] }) => {
    const below = textsOf(children, text);
    return below.length > 0 || title.includes(text) ? [title, ...below] : [];
  });
}
