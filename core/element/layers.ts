import { activeModal, isDrawnIn } from './flat-tree.js';

/** Something that Escape dismisses: a menu, a picker, a tooltip, a window. */
export interface Layer {
  element: Element;
  /** Return `false` to pass the key to the layer beneath, as a modeless window without the focus does. */
  onEscape(event: KeyboardEvent): unknown;
}

const layers: Layer[] = [];
const offered = new WeakSet<Event>();

/** Puts a layer on top, and returns the function that removes it. To raise one, remove it and push it again. */
export function pushLayer(layer: Layer): () => void {
  const entry = { ...layer };
  layers.push(entry);
  window.addEventListener('keydown', offerEscape);
  return () => {
    if (layers.includes(entry)) layers.splice(layers.indexOf(entry), 1);
    if (layers.length === 0) window.removeEventListener('keydown', offerEscape);
  };
}

/**
 * Gives an unused Escape to the top layer. It runs when the key reaches the window, and a layer can also
 * add it as a listener further in, to come before the widgets around it.
 */
export function offerEscape(event: KeyboardEvent): void {
  if (event.key !== 'Escape' || event.defaultPrevented || event.isComposing || event.keyCode === 229) return;
  if (offered.has(event)) return;
  offered.add(event);
  const modal = activeModal();
  for (const { element, onEscape } of layers.toReversed()) {
    // What lies behind a modal dialog is inert, even if the dialog is the page's own and not a layer.
    if (modal && !isDrawnIn(element, modal) && modal.getRootNode() !== element.shadowRoot) continue;
    // A held key would close one layer after another.
    if (!event.repeat && onEscape(event) === false) continue;
    // This also keeps the browser from closing a modal dialog beneath.
    event.preventDefault();
    return;
  }
}
