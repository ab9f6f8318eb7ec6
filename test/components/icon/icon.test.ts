import { expect } from '@open-wc/testing';
import { mount, partOf } from '../../support/controls.js';
import { expectAccessible, logged } from '../../support/observe.js';
import { until } from '../../support/until.js';
import { defineIcon } from '../../../components/icon/index.js';

describe('mu-icon', () => {
  it('warns of an unknown name, and draws it once it is defined', async () => {
    const { box } = await mount('<mu-icon label="Bolt"></mu-icon>');
    // The warning waits for the page to load.
    await until(() => document.readyState === 'complete');
    const warnings = await logged('warn', async () => {
      box.name = 'bolt';
      await box.updateComplete;
      await new Promise((resolve) => setTimeout(resolve));
    });
    expect(warnings).to.eql(['<mu-icon>: there is no icon named "bolt". Add it with defineIcon().']);
    defineIcon('bolt', 'M2 2l12 12');
    await box.updateComplete;
    expect(partOf(box, 'svg').getBBox().width).to.equal(12);
    await expectAccessible(box);
  });

  it('refuses markup', () => {
    expect(() => defineIcon('x', '<svg></svg>')).to.throw('needs path data');
  });
});
