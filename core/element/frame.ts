import { frameStyles, framedHostStyles } from './frame.styles.js';
import { warn } from './property-rules.js';

const SLICES = ['tl', 'tc', 'tr', 'ml', 'mc', 'mr', 'bl', 'bc', 'br'];

const frames = new WeakMap<Element, HTMLElement>();

/** The nine slices. They lie behind the content and do not hold it, so a frame comes and goes without moving it. */
export function createFrame(): HTMLElement {
  const frame = document.createElement('div');
  frame.part.add('frame');
  for (const slice of SLICES) frame.appendChild(document.createElement('div')).part.add(`frame-${slice}`);
  return frame;
}

/** Adds or removes an element's frame, as its `frame` says. */
export function syncFrame(host: HTMLElement & { frame: boolean; renderRoot: Node }): void {
  const root = host.renderRoot;
  if (!host.frame) return frames.get(host)?.remove();
  if (!(root instanceof ShadowRoot))
    return warn(host, 'frame needs a shadow root, and this element renders without one.');
  if (!frames.has(host)) {
    frames.set(host, createFrame());
    const sheets = [frameStyles, framedHostStyles].map(({ styleSheet }) => styleSheet as CSSStyleSheet);
    root.adoptedStyleSheets = [...sheets, ...root.adoptedStyleSheets];
  }
  // Lit owns everything after its first marker.
  root.prepend(frames.get(host) as HTMLElement);
}
