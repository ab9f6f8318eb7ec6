const GAP = 2;

/** A ring in the top layer that follows an element as it moves, scrolls and changes size. */
export class FocusFrame {
  readonly #ring = document.createElement('div');
  #request = 0;

  constructor() {
    Object.assign(this.#ring, { className: 'mu-focus-frame', popover: 'manual', ariaHidden: 'true' });
    Object.assign(this.#ring.style, {
      inset: '0 auto auto 0',
      margin: '0',
      padding: '0',
      border: '0',
      borderRadius: '4px',
      outline: '2px solid',
      background: 'none',
      pointerEvents: 'none',
    });
  }

  follow(target: HTMLElement): void {
    this.hide();
    const ring = this.#ring;
    let drawn = '';
    // No observer reports every way in which an element can move.
    const draw = (): void => {
      if (!target.isConnected) return this.hide();
      this.#request = requestAnimationFrame(draw);
      // Shown a frame late, so that it lies above a window that the same focus has raised.
      if (!ring.isConnected) document.body.appendChild(ring).showPopover();
      const { left, top, width, height } = target.getBoundingClientRect();
      const theme = getComputedStyle(target);
      const style = {
        translate: `${left - GAP}px ${top - GAP}px`,
        width: `${width + 2 * GAP}px`,
        height: `${height + 2 * GAP}px`,
        visibility: width > 0 ? 'visible' : 'hidden',
        colorScheme: theme.colorScheme,
        color:
          theme.getPropertyValue('--mu-color-focus') ||
          theme.getPropertyValue('--mu-color-accent') ||
          'light-dark(#2259d1, #80abff)',
      };
      if (drawn !== (drawn = JSON.stringify(style))) Object.assign(ring.style, style);
    };
    this.#request = requestAnimationFrame(draw);
  }

  hide(): void {
    cancelAnimationFrame(this.#request);
    this.#ring.remove();
  }
}
