import { expect } from '@open-wc/testing';
import { devtools } from '../../support/chromium.js';
import { frames } from '../../support/user.js';
import { mullion, settled, subjects, useStage } from './elements.js';

/** What each observer watches. Both are held weakly, so that this keeps nothing alive. */
const watching = new Set();
for (const { prototype } of [ResizeObserver, MutationObserver, IntersectionObserver]) {
  const { observe, unobserve, disconnect } = prototype;
  const entries = new WeakMap();
  const forget = (observer, target) => {
    for (const entry of entries.get(observer) ?? [])
      if (!target || entry.deref() === target) watching.delete(entry);
  };
  prototype.observe = function (target, options) {
    forget(this, target);
    const entry = new WeakRef(target);
    watching.add(entry);
    entries.set(this, [...(entries.get(this) ?? []).filter((each) => watching.has(each)), entry]);
    observe.call(this, target, options);
  };
  prototype.disconnect = function () {
    forget(this);
    disconnect.call(this);
  };
  if (!unobserve) continue;
  prototype.unobserve = function (target) {
    forget(this, target);
    unobserve.call(this, target);
  };
}

/** The names that have ever been listened for on each emitter. */
const listenedFor = new WeakMap();
const { on } = mullion.Emitter.prototype;
mullion.Emitter.prototype.on = function (name, ...rest) {
  listenedFor.set(this, (listenedFor.get(this) ?? new Set()).add(name));
  return on.call(this, name, ...rest);
};

const holdsOn = (store) => ({
  watchers: store.collection.watchers.size,
  referrers: store.collection.referrers.size,
  listeners: [...(listenedFor.get(store) ?? [])].filter((name) => store.hasListener(name)),
});

/**
 * Lit keeps a template's nodes for good from when it is first drawn, which for a part that loads on demand
 * can be at any moment. They are shared by all elements, so they are not counted.
 */
const templates = [];
const { createElement } = document;
document.createElement = (tag, options) => {
  const element = createElement.call(document, tag, options);
  if (tag === 'template') templates.push(new WeakRef(element));
  return element;
};
const sizeOf = (node) => [...node.childNodes].reduce((sum, child) => sum + sizeOf(child), 1);
const templateNodes = () =>
  templates.flatMap((each) => each.deref() ?? []).reduce((sum, { content }) => sum + 1 + sizeOf(content), 0);

async function counters() {
  await frames();
  await devtools('HeapProfiler.collectGarbage');
  const { nodes, jsEventListeners } = await devtools('Memory.getDOMCounters');
  for (const entry of watching) if (!entry.deref()) watching.delete(entry);
  return { nodes: nodes - templateNodes(), listeners: jsEventListeners, observers: watching.size };
}

describe('200 that come and go leave nothing behind', () => {
  const stage = useStage();

  async function comeAndGo(subject, store, count) {
    const elements = Array.from({ length: count }, () => subject.create({ store }));
    stage.append(...elements);
    await settled(stage);
    // Each is removed with something still open.
    for (const [index, open] of subject.openers.entries()) {
      await open(elements[index]);
      await settled(elements[index]);
      elements[index].remove();
    }
    stage.replaceChildren();
  }

  for (const subject of subjects) {
    it(subject.name, async () => {
      const store = subject.makeStore();
      const held = holdsOn(store);
      // The first ones make what all share, such as the live region.
      await comeAndGo(subject, store, subject.openers.length || 1);
      const before = await counters();
      for (let round = 0; round < 2; round++) await comeAndGo(subject, store, 100);
      expect(holdsOn(store)).to.eql(held);

      // The browser lets go of some things only after a frame, a timer or a second collection.
      const deadline = Date.now() + 10_000;
      let grown;
      do {
        const after = Object.entries(await counters());
        grown = after
          .filter(([key, count]) => count > before[key])
          .map(([key, count]) => `${count - before[key]} ${key}`);
      } while (grown.length > 0 && Date.now() < deadline);
      expect(grown.join(', ')).to.equal('');
      // Also keeps the store alive until here.
      expect(store.count).to.equal(2);
    });
  }
});
