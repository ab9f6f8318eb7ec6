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

const isApple = (): boolean => /Mac|iP/.test(globalThis.navigator?.platform ?? '');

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
    // AltGr reports as Ctrl+Alt on Windows, but it only types a character.
    const typed = pressed.length === 1 && event.getModifierState?.('AltGraph') && !isApple();
    const isHeld = (name: (typeof MODIFIERS)[number]): boolean =>
      Boolean(event[`${name}Key`]) && !(typed && (name === 'ctrl' || name === 'alt'));
    // In a shortcut, a layout that is not Latin, macOS's Option and Shift on a digit give another character.
    const isDisguised =
      /^Digit/.test(code ?? '') && rules.shift === true
        ? true
        : /[^ -~]|^dead$/.test(pressed) && (isHeld('ctrl') || isHeld('meta') || isHeld('alt'));
    if (pressed !== key && !(isDisguised && code && event.code === code)) return false;
    return MODIFIERS.every((name) => rules[name] === 'any' || rules[name] === isHeld(name));
  };
}
