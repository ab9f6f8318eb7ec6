// Where the ghost, the indicator and the live region are. The first two are popovers: the top layer is above
// every window, and no transformed or clipping parent reaches it.
import { activeModal } from '../element/flat-tree.js';
import { tokens } from '../element/tokens.styles.js';
import { styles } from './stage.styles.js';

/** A screen reader reads changes only to a live region that it has had time to notice. */
const NOTICE_TIME = 100;

let stage: { root: ShadowRoot; voice: HTMLElement } | undefined;
let placedAt = 0;
let timer: ReturnType<typeof setTimeout> | undefined;

function placeStage(): NonNullable<typeof stage> {
  if (!stage) {
    const host = document.createElement('div');
    host.className = 'mu-drag';
    const root = host.attachShadow({ mode: 'open' });
    root.adoptedStyleSheets = [...tokens, styles].map(({ styleSheet }) => styleSheet as CSSStyleSheet);
    const voice = root.appendChild(document.createElement('div'));
    voice.className = 'visually-hidden';
    voice.ariaLive = 'assertive';
    voice.ariaAtomic = 'true';
    stage = { root, voice };
  }
  // Outside a modal dialog the live region would be inert, and silent.
  const parent = activeModal() ?? document.body;
  if (stage.root.host.parentNode !== parent) {
    parent.append(stage.root.host);
    placedAt = performance.now();
  }
  return stage;
}

/** A new box in the top layer, with that part name. */
export function showOnStage(part: string): HTMLElement {
  const box = placeStage().root.appendChild(document.createElement('div'));
  box.part.add(part);
  box.ariaHidden = 'true';
  box.popover = 'manual';
  box.showPopover();
  return box;
}

export function announce(text: string): void {
  const { voice } = placeStage();
  const speak = (): void => voice.replaceChildren(text);
  const wait = placedAt + NOTICE_TIME - performance.now();
  clearTimeout(timer);
  if (wait > 0) timer = setTimeout(speak, wait);
  else speak();
}
