import { fixture } from '@open-wc/testing';
import { ViewModel } from '../../../core/index.js';

/** Returns a function that has whatever it is given destroyed after the test. */
export function useCleanup() {
  const made = [];
  afterEach(() => made.splice(0).forEach((each) => each.destroy()));
  return (each) => (made.push(each), each);
}

/** Returns a function that makes a view from markup, and a view model for it. */
export function useViews() {
  const keep = useCleanup();
  return async (markup, config) => {
    const view = await fixture(`<div>${markup}</div>`);
    return {
      view,
      model: keep(new ViewModel({ view, ...config })),
      $: (selector) => view.querySelector(selector),
    };
  };
}

export function withShadow(host, markup) {
  return Object.assign(host.attachShadow({ mode: 'open' }), { innerHTML: markup });
}
