import { expect } from '@open-wc/testing';
import { KeyMap } from '../../../core/index.js';
import { press } from '../../support/user.js';

describe('KeyMap with a signal', () => {
  it('stops when it aborts, and never starts if it has', async () => {
    const life = new AbortController();
    const hits = [];
    for (const [index, signal] of [life.signal, AbortSignal.abort()].entries())
      new KeyMap({ target: document, signal, bindings: { key: 'a', handler: () => void hits.push(index) } });
    await press('a');
    life.abort();
    await press('a');
    expect(hits).to.eql([0]);
  });
});
