import { expect } from '@open-wc/testing';
import { devtools, frames } from '../../support/user.js';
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
  watchers: store.rows.watchers.size,
  referrers: store.rows.referrers.size,
  listeners: [...(listenedFor.get(store) ?? [])].filter((name) => store.hasListener(name)),
});

async function counters() {
  await frames();
  await devtools('HeapProfiler.collectGarbage');
  const { nodes, jsEventListeners } = await devtools('Memory.getDOMCounters');
  for (const entry of watching) if (!entry.deref()) watching.delete(entry);
  return { nodes, listeners: jsEventListeners, observers: watching.size };
}

describe('200 that come and go leave nothing behind', () => {
  const stage = useStage();

  async function comeAndGo(subject, store, count) {
    const elements = Array.from({ length: count }, () => subject.create({ store }));
    stage.append(...elements);
    await settled(stage);
    subject.open(elements[0]);
    await frames(1);
    stage.replaceChildren();
  }

  for (const subject of subjects) {
    it(subject.name, async function () {
      this.timeout(120_000);
      const store = subject.makeStore();
      const held = holdsOn(store);
      // The first ones make what all share, such as templates, and some of that is loaded on demand.
      let before;
      for (let round = 0, last; round < 5 && (round < 2 || before.nodes !== last.nodes); round++) {
        await comeAndGo(subject, store, 1);
        [last, before] = [before, await counters()];
      }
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
