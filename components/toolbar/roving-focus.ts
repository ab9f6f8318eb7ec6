import type { ReactiveController } from 'lit';
import { itemForKey } from '../../core/keyboard/arrow-keys.js';
import { isFromInputField, KeyMap } from '../../core/keyboard/key-map.js';
import type { Toolbar } from './toolbar.js';

const NATIVE = 'button, input:not([type=hidden]), select, textarea, a[href], [tabindex], [contenteditable]';

function controlsIn(parent: Element): HTMLElement[] {
  const children =
    parent instanceof HTMLSlotElement ? parent.assignedElements({ flatten: true }) : [...parent.children];
  return children.flatMap((child) =>
    child.matches(NATIVE) || child.shadowRoot?.delegatesFocus ? [child as HTMLElement] : controlsIn(child),
  );
}

const isUsable = (control: HTMLElement): boolean =>
  !control.matches(':disabled, [disabled]') &&
  !control.closest('[hidden], [data-mu-overflow], mu-field-set[disabled]');

/** Makes a toolbar one tab stop, with arrows to move within it. */
export class RovingFocus implements ReactiveController {
  readonly #host: Toolbar;
  #keys: KeyMap | undefined;
  #controls: HTMLElement[] = [];
  #current: HTMLElement | undefined;
  #isInField = false;

  constructor(host: Toolbar) {
    this.#host = host;
    host.addController(this);
  }

  hostConnected(): void {
    this.#keys = new KeyMap({
      target: this.#host,
      // In a vertical toolbar this must come before a menu button's own use of the arrows.
      capture: true,
      ignoreInputFields: true,
      bindings: {
        key: ['Left', 'Right', 'Up', 'Down', 'Home', 'End'],
        handler: (event) => this.#move(event),
      },
    });
  }

  hostDisconnected(): void {
    this.#keys?.destroy();
  }

  readonly onFocusChange = (event: FocusEvent): void => {
    // While the focus is on its way to a neighbour, that must stay a tab stop.
    if (event.type === 'focusout' && this.#host.contains(event.relatedTarget as Node)) return;
    this.#current = this.#controlOf(event) ?? this.#current;
    this.#isInField = event.type === 'focusin' && isFromInputField(event);
    this.refresh();
  };

  refresh(): void {
    const bar = this.#host.renderRoot.querySelector('[part=toolbar]');
    const controls = bar && this.#host.isConnected ? controlsIn(bar) : [];
    // A control that has left must not be out of the tab order wherever it is now.
    for (const old of this.#controls) if (!controls.includes(old)) old.tabIndex = 0;
    this.#controls = controls;
    const usable = controls.filter(isUsable);
    const shown = usable.filter((control) => control.checkVisibility());
    const candidates = shown.length > 0 ? shown : usable;
    const at = Math.max(0, candidates.indexOf(this.#current!));
    // A field keeps the arrows for itself, so from there Tab leads to its neighbours.
    const stops = this.#isInField ? candidates.slice(Math.max(0, at - 1), at + 2) : [candidates[at]];
    for (const control of controls) control.tabIndex = stops.includes(control) ? 0 : -1;
  }

  #controlOf(event: Event): HTMLElement | undefined {
    const path = event.composedPath() as HTMLElement[];
    const at = path.findIndex((each) => this.#controls.includes(each));
    return path.slice(0, at).some((each) => each.popover) ? undefined : path[at];
  }

  #move(event: KeyboardEvent): void {
    const current = this.#controlOf(event);
    const usable = this.#controls.filter((control) => isUsable(control) && control.checkVisibility());
    const next =
      current &&
      itemForKey(event.key, usable, current, { within: this.#host, vertical: this.#host.vertical });
    if (!next) return;
    event.preventDefault();
    next.focus();
  }
}
