import { fixture } from '@open-wc/testing';
import '../../components/index.js';
import { focused, frames } from './user.js';

/** Renders markup or a Lit template in a box, and returns the box and its elements by id. */
export async function mount(content) {
  const box = await fixture(content);
  await frames();
  return { box, ...Object.fromEntries([...box.querySelectorAll('[id]')].map((each) => [each.id, each])) };
}

export const partOf = (element, name) => element.shadowRoot.querySelector(`[part~="${name}"]`);
export const partsOf = (element, name) => [...element.shadowRoot.querySelectorAll(`[part~="${name}"]`)];
export const boxOf = (element) => element.getBoundingClientRect();

/** The id of the page's focused element, or the text of a focused menu item or tab. */
export function focusName() {
  const element = focused();
  if (element.role === 'tab') return element.textContent.trim();
  const { host } = element.getRootNode();
  if (host?.localName !== 'mu-menu-item') return document.activeElement.id;
  return [...host.childNodes].find((node) => node instanceof Text && node.data.trim()).data.trim();
}

/** Whether the middle of an element is on top, and can be clicked. */
export function isReachable(element) {
  const { left, top, width, height } = boxOf(element);
  return element.contains(element.getRootNode().elementFromPoint(left + width / 2, top + height / 2));
}
