import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { MAX_HEIGHT, ScrollMap } from './scroll-map.js';
import { isRtl } from './tree.js';

/** Rows drawn beyond each edge, for the frames in which the compositor scrolls ahead of the script. */
const OVERSCAN = 4;

export type ScrollBlock = 'nearest' | 'start' | 'center' | 'end';

interface Wanted {
  index: number | (() => number);
  block: ScrollBlock;
}

/** Where rows are, in the pixels of the whole list. */
export interface RowMetrics {
  /** With the number of rows as the index, the height of them all. */
  topOf(index: number): number;
  indexAt(position: number): number;
}

export interface VirtualParts {
  scroller: HTMLElement;
  /** Holds the rows, and is given their height. */
  canvas: HTMLElement;
  /** An empty element that is as high as a row. */
  probe: HTMLElement;
  /** Stays at the top of the scroller, above the canvas. */
  header?: HTMLElement;
}

export interface VirtualList {
  /** Called once, after the host has first rendered. */
  attach(): VirtualParts;
  /** Brings the data up to date, and returns the number of rows, or nothing if it is not ready to draw. */
  prepare(): number | undefined;
  /** Draws the rows from `first` up to `end`. */
  draw(first: number, end: number): void;
}

/** Decides which rows of a long list are in view, and has them drawn at most once a frame. */
export class VirtualRows implements ReactiveController {
  count = 0;
  rowHeight = 32;
  /** Set it for rows that differ in height. */
  metrics: RowMetrics | undefined;
  /** Set it if something would cover the top and bottom of the list while that row is there. */
  covered: ((index: number) => [above: number, below: number]) | undefined;
  /** What the last paint scrolled to, if anything. */
  revealed: Wanted | undefined;
  /** How far the list is scrolled: down, and from its inline start. */
  position = 0;
  inlinePosition = 0;
  /** The size of the area that shows rows. */
  width = 0;
  height = 0;
  readonly #host: ReactiveControllerHost & HTMLElement;
  readonly #list: VirtualList;
  #parts: VirtualParts | undefined;
  #stopObserving: (() => void) | undefined;
  #frame = 0;
  #overscanTimer: ReturnType<typeof setTimeout> | undefined;
  #drawnAt = NaN;
  #map = new ScrollMap(0, 0);
  #scrollTop = 0;
  #canvasHeight = -1;
  #zoom = 1;
  /** Whether the scroller is to follow the position, rather than the other way round. */
  #leads = false;
  #wheel = { distance: 0, until: 0 };
  #wanted: Wanted | undefined;

  constructor(host: ReactiveControllerHost & HTMLElement, list: VirtualList) {
    this.#host = host;
    this.#list = list;
    host.addController(this);
  }

  hostConnected(): void {
    // A scroller forgets its place when it leaves the document.
    this.#leads = true;
    if (this.#parts) this.#observe(this.#parts);
  }

  hostUpdated(): void {
    if (!this.#parts) this.#parts = this.#list.attach();
    if (!this.#stopObserving && this.#host.isConnected) this.#observe(this.#parts);
    this.paint();
  }

  hostDisconnected(): void {
    this.#stopObserving?.();
    this.#stopObserving = undefined;
    this.#cancelFrames();
  }

  /** Paints in the next frame. */
  schedule(): void {
    if (!this.#frame && this.#host.isConnected) this.#frame = requestAnimationFrame(() => this.paint());
  }

  /** Paints now if a paint is due. */
  flush(): void {
    if (this.#frame) this.paint();
  }

  topOf(index: number): number {
    return this.metrics?.topOf(index) ?? index * this.rowHeight;
  }

  indexAt(position: number): number {
    const index = this.metrics?.indexAt(position) ?? Math.floor(position / this.rowHeight);
    return Math.max(0, Math.min(this.count - 1, index));
  }

  /** Where a row goes in the canvas. */
  offsetOf(index: number): number {
    return this.topOf(index) - (this.#map.isScaled ? this.position - this.#scrollTop : 0);
  }

  /** Scrolls to a row at the next paint, which for a hidden list is when it shows. */
  reveal(index: number | (() => number), block: ScrollBlock = 'nearest'): void {
    this.#wanted = { index, block };
    this.schedule();
  }

  /** Both take effect at the end of the paint under way, or of the next. */
  scrollTo(position: number, inlinePosition = this.inlinePosition): void {
    if (position === this.position && inlinePosition === this.inlinePosition) return;
    this.position = position;
    this.inlinePosition = inlinePosition;
    this.#leads = true;
  }

  /** Scrolls back to where it was, after something has taken the scroller out of the layout. */
  regain(): void {
    this.#leads = true;
    this.schedule();
  }

  /** Goes back to the top, for rows that are all new. */
  restart(): void {
    this.scrollTo(0);
    this.#drawnAt = NaN;
  }

  paint(): void {
    this.#cancelFrames();
    if (!this.#parts || !this.#host.isConnected) return;
    const { scroller, canvas, probe, header } = this.#parts;
    if (scroller.clientWidth === 0) {
      this.#leads = true;
      return;
    }
    // When CSS `zoom` changes, Firefox keeps the scroller's place in device pixels.
    if (scroller.currentCSSZoom !== this.#zoom) this.#leads = true;
    this.#zoom = scroller.currentCSSZoom;
    if (!this.#leads) this.#readScroll(scroller);
    const rowHeight = parseFloat(getComputedStyle(probe).height) || this.rowHeight;
    if (rowHeight !== this.rowHeight) this.scrollTo((this.position / this.rowHeight) * rowHeight);
    this.rowHeight = rowHeight;

    let count = this.#list.prepare();
    if (count === undefined) return;
    if (count > 0 && typeof this.#wanted?.index === 'function') {
      // Finding the row may open up more of the list.
      this.#wanted.index = this.#wanted.index();
      count = this.#list.prepare() ?? count;
    }
    this.count = count;
    const content = this.topOf(this.count);
    if (this.#canvasHeight !== Math.min(content, MAX_HEIGHT)) {
      // The one write before a read: the height decides whether there is a scrollbar, and so the width.
      canvas.style.height = `${(this.#canvasHeight = Math.min(content, MAX_HEIGHT))}px`;
    }
    this.width = scroller.clientWidth;
    this.height = Math.max(0, scroller.clientHeight - (header?.offsetHeight ?? 0));
    const map = (this.#map = new ScrollMap(
      Math.max(0, content - this.height),
      scroller.scrollHeight - scroller.clientHeight,
    ));
    if (this.#wanted && this.count > 0) this.#goTo(this.#wanted.index as number, this.#wanted.block);
    this.revealed = this.count > 0 ? this.#wanted : undefined;
    if (this.count > 0) this.#wanted = undefined;
    this.position = Math.max(0, Math.min(map.range, this.position));
    if (this.#leads || map.hasDrifted(this.position, this.#scrollTop)) {
      scroller.scrollTop = map.scrollTopFor(this.position);
      this.#scrollTop = scroller.scrollTop;
    }

    // After a jump every row is new. Those in sight come first, and the others a moment later.
    const hasJumped = !(Math.abs(this.position - this.#drawnAt) < this.height / 2) && this.height > 0;
    const overscan = hasJumped ? 0 : OVERSCAN;
    if (hasJumped) this.#overscanTimer = setTimeout(() => this.schedule(), 30);
    this.#drawnAt = this.position;
    const first = Math.max(0, this.indexAt(this.position) - overscan);
    this.#list.draw(first, Math.min(this.count, this.indexAt(this.position + this.height) + 1 + overscan));
    if (this.#leads && (this.inlinePosition > 0 || scroller.scrollLeft !== 0)) {
      scroller.scrollLeft = isRtl(scroller) ? -this.inlinePosition : this.inlinePosition;
    }
    this.#leads = false;
  }

  #cancelFrames(): void {
    cancelAnimationFrame(this.#frame);
    clearTimeout(this.#overscanTimer);
    this.#frame = 0;
  }

  #goTo(wanted: number, block: ScrollBlock): void {
    const index = Math.max(0, Math.min(this.count - 1, wanted));
    const [above, below] = this.covered?.(index) ?? [0, 0];
    const start = this.topOf(index) - above;
    const end = this.topOf(index + 1) - this.height + below;
    const nearest = Math.min(start, Math.max(end, this.position));
    this.scrollTo({ start, end, center: (start + end) / 2, nearest }[block] ?? nearest);
  }

  #readScroll(scroller: HTMLElement): void {
    const { scrollTop } = scroller;
    this.inlinePosition = Math.abs(scroller.scrollLeft);
    if (scrollTop === this.#scrollTop) return;
    const wheeled = performance.now() < this.#wheel.until ? this.#wheel.distance : 0;
    const isStep = Math.abs(scrollTop - this.#scrollTop) <= this.height * 1.5 + wheeled;
    this.position = this.#map.follow(this.position, this.#scrollTop, scrollTop, isStep);
    this.#scrollTop = scrollTop;
  }

  #observe({ scroller, probe, header }: VirtualParts): void {
    const listeners = new AbortController();
    const options = { passive: true, signal: listeners.signal };
    scroller.addEventListener('scroll', () => this.paint(), options);
    scroller.addEventListener(
      'wheel',
      ({ deltaY }) => {
        const now = performance.now();
        this.#wheel = {
          distance: Math.abs(deltaY) + (now < this.#wheel.until ? this.#wheel.distance : 0),
          until: now + 400,
        };
      },
      options,
    );
    scroller.addEventListener('pointerdown', () => (this.#wheel.until = 0), options);
    const observer = new ResizeObserver(() => this.schedule());
    for (const part of [scroller, probe, header]) if (part) observer.observe(part);
    this.#stopObserving = () => {
      listeners.abort();
      observer.disconnect();
    };
  }
}
