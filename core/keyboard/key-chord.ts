/** `true`: must be held. `false`: must not be. `'any'`: ignored. */
export type ModifierRule = boolean | 'any';

export interface ModifierRules {
  shift?: ModifierRule;
  ctrl?: ModifierRule;
  alt?: ModifierRule;
  meta?: ModifierRule;
}

const MODIFIERS = ['shift', 'ctrl', 'alt', 'meta'] as const;
const ALIASES = new Map(
  Object.entries({
    control: 'ctrl',
    option: 'alt',
    cmd: 'meta',
    command: 'meta',
    space: ' ',
    plus: '+',
    esc: 'escape',
    del: 'delete',
    return: 'enter',
    up: 'arrowup',
    down: 'arrowdown',
    left: 'arrowleft',
    right: 'arrowright',
  }),
);

export const isApple = (): boolean => /Mac|iP/.test(globalThis.navigator?.platform ?? '');

/** The names of `KeyboardEvent.key` that may be written in any case. The rarer are known by their capitals. */
const NAMED =
  /^(enter|tab|escape|backspace|delete|insert|home|end|page(up|down)|arrow\w+|f\d+|shift|ctrl|alt(graph)?|meta|(caps|num|scroll)lock|contextmenu|printscreen|pause|clear|help|dead|copy|cut|paste|undo|redo|(media|audio|browser|launch)\w+)$/;

/** Whether text is a chord or the name of a key, and not characters that each stand for a key. */
export function isChord(text: string): boolean {
  const name = text.trim();
  const hasCapitals = /^(TV|AVR|DVR|STB)?[A-Z][a-z]+([A-Z][a-z]*)*\d*$/.test(name);
  return (
    hasCapitals ||
    /^\s*\w+\s*\+./.test(text) ||
    ALIASES.has(name.toLowerCase()) ||
    NAMED.test(canonical(name))
  );
}

/** Whether the modifiers of an event are as the rules ask. One that they leave out must not be held. */
export function holdsModifiers(event: KeyboardEvent, rules: ModifierRules): boolean {
  return MODIFIERS.every((name) => rules[name] === 'any' || Boolean(rules[name]) === isHeld(event, name));
}

function isHeld(event: KeyboardEvent, name: (typeof MODIFIERS)[number]): boolean {
  // AltGr reports as Ctrl+Alt on Windows, but it only types a character.
  const typed = event.key?.length === 1 && event.getModifierState?.('AltGraph') && !isApple();
  return Boolean(event[`${name}Key`]) && !(typed && (name === 'ctrl' || name === 'alt'));
}

function canonical(name: string): string {
  const lower = name.toLowerCase();
  return lower === 'mod' ? (isApple() ? 'meta' : 'ctrl') : (ALIASES.get(lower) ?? lower);
}

/**
 * Compiles `S`, `Mod+Shift+S` or `ArrowUp` to a test of an event. A modifier that neither the chord nor
 * the rules name must not be held.
 */
export function compileChord(chord: string, given: ModifierRules): (event: KeyboardEvent) => boolean {
  const names = String(chord)
    .split(/\+(?!$)/)
    .map((name) => canonical(name.trim() || name));
  const key = names.pop();
  if (!key) throw new TypeError(`The key "${chord}" is empty. Write it as in "Enter" or "Mod+S".`);
  const rules: ModifierRules = {};
  for (const name of names) {
    const modifier = MODIFIERS.find((known) => known === name);
    if (!modifier)
      throw new TypeError(`"${name}" in the key "${chord}" is none of Mod, Ctrl, Shift, Alt and Meta.`);
    rules[modifier] = true;
  }
  // Whether a sign or a digit takes Shift depends on the keyboard's layout.
  const isSign = key.length === 1 && key !== ' ' && key === key.toUpperCase();
  for (const modifier of MODIFIERS)
    rules[modifier] ??= given[modifier] ?? (isSign && modifier === 'shift' && 'any');
  const code = /^[a-z]$/.test(key) ? `Key${key.toUpperCase()}` : /^\d$/.test(key) ? `Digit${key}` : undefined;

  return (event) => {
    const pressed = event.key?.toLowerCase() ?? '';
    // In a shortcut, a layout that is not Latin, macOS's Option and Shift on a digit give another character.
    const isDisguised =
      /^Digit/.test(code ?? '') && rules.shift === true
        ? true
        : /[^ -~]|^dead$/.test(pressed) &&
          (isHeld(event, 'ctrl') || isHeld(event, 'meta') || isHeld(event, 'alt'));
    if (pressed !== key && !(isDisguised && code && event.code === code)) return false;
    return holdsModifiers(event, rules);
  };
}
