import { checkOptions, optionNames } from '../base/check-options.js';
import { listOf } from '../values/own-keys.js';
import { report } from '../events/report.js';
import {
  BINDING_OPTIONS,
  compileBinding,
  type CompiledBinding,
  type ExtKeyBinding,
  type KeyBinding,
} from './key-binding.js';

export type { KeyBinding };

/** A source of events that is not in the DOM, such as an `Emitter`. */
interface Subscribable {
  on(name: never, listener: (event: never) => unknown): () => void;
}

/** A map with one binding may have the options of that binding among its own. */
export interface KeyMapConfig extends Partial<ExtKeyBinding> {
  /** What to listen on, or the id of an element. */
  target: EventTarget | Subscribable | string;
  bindings?: ExtKeyBinding | readonly ExtKeyBinding[];
  /** The name that Ext JS has for `bindings`. */
  binding?: ExtKeyBinding | readonly ExtKeyBinding[];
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

const MAP_OPTIONS = /* @__PURE__ */ optionNames<Omit<KeyMapConfig, keyof ExtKeyBinding>>({
  target: true,
  bindings: true,
  binding: true,
  eventName: true,
  processEvent: true,
  capture: true,
  signal: true,
});
/** The options of a binding that a map can give to all of its bindings. */
const SHARED_OPTIONS: (keyof ExtKeyBinding)[] = [
  'ignoreInputFields',
  'preventDefault',
  'stopPropagation',
  'scope',
];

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
  readonly #bindings = new Map<ExtKeyBinding, CompiledBinding>();
  readonly #stopListening: () => void;

  constructor(config: KeyMapConfig) {
    const { eventName = 'keydown', capture, signal } = config;
    const isBinding = config.key !== undefined;
    checkOptions('KeyMap', config, [
      ...MAP_OPTIONS,
      ...(isBinding ? BINDING_OPTIONS : ['key', ...SHARED_OPTIONS]),
    ]);
    const target = typeof config.target === 'string' ? document.getElementById(config.target) : config.target;
    if (!target && config.target) throw new TypeError(`KeyMap: no element has the id "${config.target}".`);
    if (!target) throw new TypeError('A KeyMap needs a target to listen on.');
    this.#config = config;
    this.#add(config.bindings, false);
    this.#add(config.binding, true);
    if (isBinding) {
      const own = Object.entries(config).filter(([name]) => BINDING_OPTIONS.includes(name));
      this.#add({ key: [], ...Object.fromEntries(own) }, true);
    }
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
  add(bindings: ExtKeyBinding | readonly ExtKeyBinding[]): () => void {
    this.#add(bindings, false);
    return () => this.remove(bindings);
  }

  remove(bindings: ExtKeyBinding | readonly ExtKeyBinding[]): void {
    for (const binding of listOf(bindings)) this.#bindings.delete(binding);
  }

  destroy(): void {
    this.disable();
    this.#stopListening();
    this.#bindings.clear();
  }

  #add(bindings: KeyMapConfig['bindings'], areExt: boolean): void {
    const { scope } = this.#config;
    const compiled = listOf(bindings).map(
      (binding) => [binding, compileBinding(binding, areExt, scope)] as const,
    );
    for (const [binding, each] of compiled) this.#bindings.set(binding, each);
  }

  #handle(received: unknown): void {
    if (!this.#enabled) return;
    const config = this.#config;
    const event = config.processEvent ? config.processEvent(received) : (received as KeyboardEvent);
    // Safari sends the Enter that confirms a composition after compositionend, with keyCode 229.
    if (!event || event.isComposing || event.keyCode === 229) return;
    for (const [given, binding] of [...this.#bindings]) {
      if (!this.#bindings.has(given) || !binding.matches(event)) continue;
      if ((binding.ignoreInputFields ?? config.ignoreInputFields) && isFromInputField(event)) continue;
      if (binding.preventDefault ?? config.preventDefault) event.preventDefault();
      if (binding.stopPropagation ?? config.stopPropagation) event.stopPropagation();
      try {
        if (binding.run(event) === false) return;
      } catch (error) {
        report(error);
      }
    }
  }
}
