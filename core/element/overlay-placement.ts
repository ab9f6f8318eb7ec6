import { autoUpdate, computePosition, flip, offset, shift, size, type Placement } from '@floating-ui/dom';
import { isRtl } from './tree.js';

/** An element, or a point in the viewport. */
export type Anchor = Element | { x: number; y: number };

export interface Placing {
  /** The side of the anchor to try first. Default: `bottom`. */
  side?: 'top' | 'bottom' | 'start' | 'end';
  /** Default: `start`. */
  align?: 'start' | 'center' | 'end';
  /** Pixels between the anchor and the popup. Default: 4, and 1 from a point. */
  gap?: number;
  /** Pixels to move the popup along the anchor's side. */
  skid?: number;
  /** Makes the popup at least as wide as the anchor. */
  matchWidth?: boolean;
}

const padding = 4;

function placementOf(popup: Element, { side = 'bottom', align = 'start' }: Placing): Placement {
  const beside = (side === 'start') === isRtl(popup) ? 'right' : 'left';
  const physical = side === 'top' || side === 'bottom' ? side : beside;
  return align === 'center' ? physical : `${physical}-${align}`;
}

/** Keeps a popup at its anchor and inside the viewport. Returns the function that stops. */
export function keepPlaced(
  popup: HTMLElement,
  anchor: Anchor,
  placing: Placing,
  onLost: () => void,
): () => void {
  const isElement = anchor instanceof Element;
  const reference = isElement ? anchor : { getBoundingClientRect: () => new DOMRect(anchor.x, anchor.y) };
  const { style } = popup;
  let stopped = false;
  Object.assign(style, { position: 'fixed', inset: '0 auto auto 0', margin: '0', maxHeight: '' });

  const middleware = [
    offset({ mainAxis: placing.gap ?? (isElement ? 4 : 1), crossAxis: placing.skid ?? 0 }),
    flip({ padding }),
    // A submenu with room on neither side covers its parent.
    shift({ padding, crossAxis: placing.side === 'start' || placing.side === 'end' }),
    size({
      padding,
      apply({ availableHeight, rects }) {
        style.maxHeight = `${Math.max(availableHeight, 48)}px`;
        if (placing.matchWidth) style.minWidth = `${rects.reference.width}px`;
      },
    }),
  ];
  const stop = autoUpdate(reference, popup, async () => {
    const placement = placementOf(popup, placing);
    const { x, y } = await computePosition(reference, popup, { strategy: 'fixed', placement, middleware });
    if (stopped) return;
    if (isElement && anchor.getClientRects().length === 0) return onLost();
    Object.assign(style, { left: `${Math.round(x)}px`, top: `${Math.round(y)}px` });
  });
  return () => {
    stopped = true;
    stop();
  };
}
