import { listOf } from '../data/own-keys.js';
import { report } from '../events/report.js';
import { compileChord, type ModifierRules } from './key-chord.js';

export interface KeyBinding extends ModifierRules {
  /** One or more values of `KeyboardEvent.key`, each with any modifiers: `Enter`, `Mod+S`, `Shift+F10`. */
  key: string | readonly string[];
  /** Return `false` to keep later bindings from seeing the event. */
  handler: (event: KeyboardEvent) => unknown;
  /** Each takes the place of the map's. */
  preventDefault?: boolean;
  stopPropagation?: boolean;
  ignoreInputFields?: boolean;
}

/** A source of events that is not in the DOM, such as an `Emitter`. */
interface Subscribable {
  on(name: never, listener: (event: never) => unknown): () => void;
}

export interface KeyMapConfig {
  target: EventTarget | Subscribable;
  bindings?: KeyBinding | readonly KeyBinding[];
  /** Default: `keydown`. */
  eventName?: string;
  /** Finds the keyboard event in what the target gives. Return nothing to pass the event over. */
  processEvent?(event: unknown): KeyboardEvent | null | undefined;
  /** Leave keys pressed in text fields, selects and editable content alone. */
  ignoreInputFields?: boolean;
  preventDefault?: boolean;
  stopPropagation?: boolean;
  capture?: boolean;
  /** Destroys the map when it aborts. */
  signal?: AbortSignal;
}

const NOT_TYPED_IN = /^(button|checkbox|color|file|image|reset|submit)$/;

/** Whether an event comes from something that has its own use for keys, even inside a shadow root. */
export function isFromInputField(event: Event): boolean {
  const origin = (event.composedPath?.()[0] ?? event.target) as HTMLInputElement | null;
  if (origin?.localName === 'input') return !NOT_TYPED_IN.test(origin.type);
  return (
    Boolean(origin?.isContentEditable) || origin?.localName === 'textarea' || origin?.localName === 'select'
  );
}

/** Binds keys to handlers on one target. */
export class KeyMap {
  #enabled = true;
  readonly #config: KeyMapConfig;
  readonly #bindings = new Map<KeyBinding, ((event: KeyboardEvent) => boolean)[]>();
  readonly #stopListening: () => void;

  constructor(config: KeyMapConfig) {
    const { target, eventName = 'keydown', capture, signal } = config;
    if (!target) throw new TypeError('A KeyMap needs a target to listen on.');
    this.#config = config;
    this.add(listOf(config.bindings));
    const listener = (event: unknown): void => this.#handle(event);
    if ('addEventListener' in target) {
      target.addEventListener(eventName, listener, capture);
      this.#stopListening = () => target.removeEventListener(eventName, listener, capture);
    } else this.#stopListening = target.on(eventName as never, listener);
    if (signal?.aborted) this.destroy();
    else signal?.addEventListener('abort', () => this.destroy());
  }

  /** Keeps reactive frameworks from wrapping it in a Proxy. */
  get [Symbol.toStringTag](): string {
    return 'KeyMap';
  }

  get enabled(): boolean {
    return this.#enabled;
  }

  enable(): void {
    this.#enabled = true;
  }

  disable(): void {
    this.#enabled = false;
  }

  /** Returns the function that removes the bindings. */
  add(bindings: KeyBinding | readonly KeyBinding[]): () => void {
    const compiled = listOf(bindings).map((binding) => {
      if (typeof binding.handler !== 'function' || listOf(binding.key).length === 0) {
        throw new TypeError(`The binding for the key "${binding.key}" needs a key and a handler.`);
      }
      return [binding, listOf(binding.key).map((chord) => compileChord(chord, binding))] as const;
    });
    for (const [binding, tests] of compiled) this.#bindings.set(binding, tests);
    return () => this.remove(bindings);
  }

  remove(bindings: KeyBinding | readonly KeyBinding[]): void {
    for (const binding of listOf(bindings)) this.#bindings.delete(binding);
  }

  destroy(): void {
    this.disable();
    this.#stopListening();
    this.#bindings.clear();
  }

  #handle(received: unknown): void {
    if (!this.#enabled) return;
    const config = this.#config;
    const event = config.processEvent ? config.processEvent(received) : (received as KeyboardEvent);
    // Safari sends the Enter that confirms a composition after compositionend, with keyCode 229.
    if (!event || event.isComposing || event.keyCode === 229) return;
    for (const [binding, tests] of [...this.#bindings]) {
      if (!this.#bindings.has(binding) || !tests.some((test) => test(event))) continue;
      if ((binding.ignoreInputFields ?? config.ignoreInputFields) && isFromInputField(event)) continue;
      if (binding.preventDefault ?? config.preventDefault) event.preventDefault();
      if (binding.stopPropagation ?? config.stopPropagation) event.stopPropagation();
      try {
        if (binding.handler(event) === false) return;
      } catch (error) {
        report(error);
      }
    }
  }
}
