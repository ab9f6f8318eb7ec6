import leven from 'leven';

const warned = new Set<string>();

export function warnOnce(warning: string): void {
  if (!warned.has(warning)) console.warn(warning);
  warned.add(warning);
}

/** The names of a config's options. The compiler refuses a name too few or too many. */
export function optionNames<Config>(options: Record<keyof Config, true>): string[] {
  return Object.keys(options);
}

/** The name among `names` that takes the fewest edits to reach. One that holds the other counts as close. */
function nearest(name: string, names: readonly string[]): string {
  const given = name.toLowerCase();
  const distances = names.map((each) => {
    const known = each.toLowerCase();
    const edits = leven(given, known);
    const isPart =
      Math.min(given.length, known.length) > 3 && (known.includes(given) || given.includes(known));
    // Of two that are as close, the one that starts alike wins.
    const lead = known.startsWith(given.slice(0, 3)) ? 0.1 : 0;
    return (isPart ? edits / 3 : edits) - lead;
  });
  return names[distances.indexOf(Math.min(...distances))];
}

/** Whether one name may be meant for the other: few edits part them, or one holds the other. */
function resembles(name: string, known: string): boolean {
  const [short, long] = [name.toLowerCase(), known.toLowerCase()].sort((a, b) => a.length - b.length);
  return (short.length > 2 && long.includes(short)) || leven(short, long) <= Math.max(2, long.length / 4);
}

/**
 * Warns of each option of `config` that is not among `known`, and names the nearest that is. A warning is
 * given once, however often the same config is used. `owner` starts it, as in `Store "users"`.
 */
export function checkOptions(owner: string, config: object, known: readonly string[]): void {
  for (const [name, value] of Object.entries(config)) {
    if (value === undefined || known.includes(name)) continue;
    const near = nearest(name, known);
    const lead = resembles(name, near) ? 'The' : 'It has no effect, and no option is much like it. The';
    warnOnce(`${owner}: the option "${name}" is not understood. ${lead} nearest is "${near}".`);
  }
}

/** For a config that may have options of its user's own: warns only of those that look like a misspelling. */
export function checkSpelling(owner: string, config: object, known: readonly string[]): void {
  const suspects = Object.entries(config).filter(([name]) =>
    known.some((each) => leven(name.toLowerCase(), each.toLowerCase()) <= Math.min(2, (name.length - 1) / 4)),
  );
  checkOptions(owner, Object.fromEntries(suspects), known);
}
