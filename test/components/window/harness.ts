import { fixture } from '@open-wc/testing';
import '../../../components/button/index.js';
import '../../../components/data-grid/index.js';
import '../../../components/panel/index.js';
import '../../../components/window/index.js';
import { focused, frames } from '../../support/user.js';

/** Renders markup, and gives its elements by id. */
export async function mount(markup) {
  const root = await fixture(`<div>${markup}</div>`);
  await frames();
  return { root, ...Object.fromEntries([...root.querySelectorAll('[id]')].map((each) => [each.id, each])) };
}

export const part = (element, name) => element.shadowRoot.querySelector(`[part~=${name}]`);

/** `[x, y, width, height]` of a window, or of any other element. */
export function boxOf(element) {
  const { x, y, width, height } = (element.dialog ?? element).getBoundingClientRect();
  return [x, y, width, height].map(Math.round);
}

/** The id or label of the focused element, or of its host. */
export const focusName = () => focused().id || focused().ariaLabel || focused().getRootNode().host?.id;

export const rows = (count) => Array.from({ length: count }, (_, id) => ({ id, name: `Row ${id}` }));
