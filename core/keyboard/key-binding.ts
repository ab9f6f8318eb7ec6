// One binding of a key map, in this toolkit's spelling or in that of Ext JS.
import { checkOptions, optionNames } from '../base/check-options.js';
import { listOf } from '../values/own-keys.js';
import { compileChord, holdsModifiers, isApple, isChord, type ModifierRules } from './key-chord.js';

type Test = (event: KeyboardEvent) => boolean;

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

/** A binding that may also be written as in Ext JS. */
export interface ExtKeyBinding extends Partial<Omit<KeyBinding, 'key'>> {
  /** Names of keys such as `Mod+S`, key codes such as `13`, or characters that each stand for a key, such as `abc`. */
  key: string | number | readonly (string | number)[];
  /** In place of `handler`: a function that is called as Ext JS calls it. */
  fn?: (keyCode: number, event: KeyboardEvent) => unknown;
  /** The `this` of `handler` or `fn`. */
  scope?: unknown;
  /** Ext JS's way to say `preventDefault`, `stopPropagation`, or with `stopEvent` both. */
  defaultEventAction?: 'preventDefault' | 'stopPropagation' | 'stopEvent';
}

export interface CompiledBinding extends Pick<
  KeyBinding,
  'preventDefault' | 'stopPropagation' | 'ignoreInputFields'
> {
  matches: Test;
  run(event: KeyboardEvent): unknown;
}

export const BINDING_OPTIONS = /* @__PURE__ */ optionNames<ExtKeyBinding>({
  key: true,
  handler: true,
  fn: true,
  scope: true,
  defaultEventAction: true,
  preventDefault: true,
  stopPropagation: true,
  ignoreInputFields: true,
  shift: true,
  ctrl: true,
  alt: true,
  meta: true,
});

const CODES: Partial<Record<string, number>> = {
  Backspace: 8,
  Tab: 9,
  Enter: 13,
  Escape: 27,
  PageUp: 33,
  PageDown: 34,
  End: 35,
  Home: 36,
  ArrowLeft: 37,
  ArrowUp: 38,
  ArrowRight: 39,
  ArrowDown: 40,
  Insert: 45,
  Delete: 46,
};

/** An event that a script has made may have a `key` and no code. */
function keyCodeOf({ keyCode, key = '' }: KeyboardEvent): number {
  if (keyCode) return keyCode;
  if (/^F\d+$/.test(key)) return 111 + Number(key.slice(1));
  return /^[a-z\d ]$/i.test(key) ? key.toUpperCase().charCodeAt(0) : (CODES[key] ?? 0);
}

/** Whether a key is spelled as only Ext JS spells one. */
const isExtKey = (key: string | number): boolean =>
  typeof key === 'number' || (key < ' ' && key !== '') || ([...key].length > 1 && !isChord(key));

/** In Ext JS a modifier that is left out does not matter, and Command counts as Ctrl. */
function extRules({ shift = 'any', ctrl = 'any', alt = 'any', meta }: ModifierRules): ModifierRules[] {
  const rules = { shift, ctrl, alt, meta: meta ?? (ctrl === false ? false : 'any') };
  return ctrl === true && isApple() ? [rules, { ...rules, ctrl: 'any', meta: meta ?? true }] : [rules];
}

function testsFor(key: string | number, binding: ModifierRules, isExt: boolean): Test[] {
  if (typeof key === 'string' && (!isExt || !key || isChord(key))) return [compileChord(key, binding)];
  // A control character is its own code, and a line feed stands for Enter.
  const keys =
    typeof key === 'number' ? [key] : [...key].map((each) => (each < ' ' ? each.charCodeAt(0) : each));
  return extRules(binding).flatMap((rules) =>
    keys.map((each): Test => {
      if (typeof each === 'string') return compileChord(each, rules);
      return (event) => keyCodeOf(event) === (each === 10 ? 13 : each) && holdsModifiers(event, rules);
    }),
  );
}

/** `isInExtMap` says that the binding was given where only Ext JS gives one. */
export function compileBinding(
  binding: ExtKeyBinding,
  isInExtMap: boolean,
  mapScope: unknown,
): CompiledBinding {
  const { fn, handler, scope, defaultEventAction: action } = binding;
  const keys = listOf(binding.key).map((key) => (typeof key === 'number' ? key : String(key)));
  checkOptions(`KeyMap, key ${JSON.stringify(binding.key ?? '')}`, binding, BINDING_OPTIONS);
  const listener = (fn ?? handler) as ((...args: unknown[]) => unknown) | undefined;
  if (typeof listener !== 'function' || keys.length === 0)
    throw new TypeError(`The binding for the key "${binding.key}" needs a key and a handler.`);

  const isExt = isInExtMap || Boolean(fn ?? scope ?? action) || keys.some(isExtKey);
  const tests = keys.flatMap((key) => testsFor(key, binding, isExt));
  const takesCode = Boolean(fn) || (isExt && listener.length > 1);
  const asks = (name: typeof action): true | undefined =>
    action === name || action === 'stopEvent' || undefined;
  return {
    matches: (event) => tests.some((test) => test(event)),
    run: (event) =>
      listener.apply(scope ?? mapScope ?? binding, takesCode ? [keyCodeOf(event), event] : [event]),
    preventDefault: binding.preventDefault ?? asks('preventDefault'),
    stopPropagation: binding.stopPropagation ?? asks('stopPropagation'),
    ignoreInputFields: binding.ignoreInputFields,
  };
}
