/** On a page with `dist/autoload.js`, loads and upgrades an element that is not in the page yet. */
export async function autoload(element: Element): Promise<void> {
  await Reflect.get(globalThis, Symbol.for('mullion.autoload'))?.(element);
  customElements.upgrade(element);
}
