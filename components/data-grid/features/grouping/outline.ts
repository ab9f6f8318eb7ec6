import type { GroupRuns } from '../../../../core/data/access/groups.js';
import type { SortKey } from '../../../../core/data/fields/field.js';
import type { Group } from '../../../../core/data/query/aggregates.js';
import { lastAtMost } from '../../../../core/values/sorted-search.js';

/** A group whose header is on show. */
export interface Heading {
  group: Pick<Group, 'field' | 'by' | 'value' | 'start' | 'count'>;
  /** Made of its value and those of the groups round it, so it lasts through sorts and reloads. */
  key: string;
  parent: Heading | undefined;
  level: number;
  line: number;
  /** The first line after all that it holds. */
  end: number;
  isOpen: boolean;
}

/** A group's number in its level, after those of the groups round it. */
type Path = number[];

/** One level of a key. A number is text in a list, as JSON has no Infinity. */
type KeyPart = [field: string, by: string | null, key: string | [string] | null];

const PREFIX = 'group/';

const toPart = (key: SortKey): KeyPart[2] => (typeof key === 'number' ? [String(key)] : key);
const fromPart = (part: KeyPart[2]): SortKey => (Array.isArray(part) ? Number(part[0]) : part);

/**
 * Where the headers of groups and their records fall among a grid's lines. It holds a few numbers for each
 * group, nothing for a record, and makes a heading when one is asked for.
 */
export class Outline {
  readonly #runs: GroupRuns;
  /** By level: 1 for each group that is open. */
  readonly #open: Uint8Array[];
  /** By level: how many lines the groups before each one take, were all the groups round them open. */
  readonly #before: Uint32Array[] = [];
  readonly #byKey = new Map<string, Heading | undefined>();

  /** `toggled` has the keys of the groups that are not as `startsOpen` says. */
  constructor(runs: GroupRuns, startsOpen: boolean, toggled: Iterable<string> = []) {
    this.#runs = runs;
    this.#open = runs.levels.map(({ count }) => new Uint8Array(count).fill(Number(startsOpen)));
    for (const key of toggled) {
      const path = this.#pathOfKey(key);
      if (path) this.#open[path.length - 1][path[path.length - 1]] = Number(!startsOpen);
    }
    for (let level = this.depth - 1; level >= 0; level--) this.#before[level] = this.#countLines(level);
  }

  get depth(): number {
    return this.#runs.levels.length;
  }

  get count(): number {
    return this.#before[0][this.#runs.levels[0].count];
  }

  byKey(key: string): Heading | undefined {
    if (!this.#byKey.has(key)) {
      const path = this.#pathOfKey(key);
      this.#byKey.set(key, path && this.#isShown(path.slice(0, -1)) ? this.#heading(path) : undefined);
    }
    return this.#byKey.get(key);
  }

  /** The heading on that line, or else the nearest above. */
  headingOver(line: number): Heading | undefined {
    return line < 0 ? undefined : this.#heading(this.#pathOver(line));
  }

  indexAt(line: number): number {
    if (line < 0 || line >= this.count) return -1;
    const path = this.#pathOver(line);
    const below = line - this.#lineOf(path);
    return below === 0 ? -1 : this.#startOf(path) + below - 1;
  }

  lineOf(index: number): number {
    if (index < 0) return -1;
    const path = this.#pathOfRow(index);
    return this.#isShown(path) ? this.#lineOf(path) + 1 + index - this.#startOf(path) : -1;
  }

  /** The keys of the closed groups that hold the record at an index. */
  closedOver(index: number): string[] {
    const path = index < 0 ? [] : this.#pathOfRow(index);
    return path.flatMap((group, level) =>
      this.#open[level][group] ? [] : this.#keyOf(path.slice(0, level + 1)),
    );
  }

  #countLines(level: number): Uint32Array {
    const { count, starts } = this.#runs.levels[level];
    const open = this.#open[level];
    const firsts = this.#runs.levels[level + 1]?.firsts;
    const inner = this.#before[level + 1];
    const before = new Uint32Array(count + 1);
    for (let group = 0; group < count; group++) {
      const held = inner
        ? inner[firsts[group + 1]] - inner[firsts[group]]
        : starts[group + 1] - starts[group];
      before[group + 1] = before[group] + 1 + open[group] * held;
    }
    return before;
  }

  /** Whether every group of the path is open. */
  #isShown(path: Path): boolean {
    return path.every((group, level) => this.#open[level][group] === 1);
  }

  #startOf(path: Path): number {
    return this.#runs.levels[path.length - 1].starts[path[path.length - 1]];
  }

  #lineOf(path: Path): number {
    return path.reduce((line, group, level) => {
      const first = this.#runs.levels[level].firsts[path[level - 1] ?? 0];
      return line + 1 + this.#before[level][group] - this.#before[level][first];
    }, -1);
  }

  #pathOfRow(index: number): Path {
    return this.#runs.levels.map(({ count, starts }) => lastAtMost(count, (group) => starts[group], index));
  }

  #pathOver(line: number): Path {
    const path: Path = [];
    let rest = Math.min(line, this.count - 1);
    for (let level = 0; level < this.depth && rest >= 0; level++) {
      const { count, firsts } = this.#runs.levels[level];
      const before = this.#before[level];
      rest += before[firsts[path[level - 1] ?? 0]];
      path.push(lastAtMost(count, (group) => before[group], rest));
      rest -= before[path[level]] + 1;
    }
    return path;
  }

  #pathOfKey(key: string): Path | undefined {
    if (!key.startsWith(PREFIX)) return undefined;
    const path: Path = [];
    for (const [field, by, part] of JSON.parse(key.slice(PREFIX.length)) as KeyPart[]) {
      const grouper = this.#runs.levels[path.length]?.grouper;
      if (grouper?.property !== field || (grouper.by ?? null) !== by) return undefined;
      const group = this.#runs.find(path.length, path.at(-1) ?? 0, fromPart(part));
      if (group < 0) return undefined;
      path.push(group);
    }
    // Texts that only the collator holds equal would give one group two keys.
    return this.#keyOf(path) === key ? path : undefined;
  }

  #keyOf(path: Path): string {
    const parts = path.map((group, level): KeyPart => {
      const { property, by } = this.#runs.levels[level].grouper;
      return [property, by ?? null, toPart(this.#runs.keyOf(level, group))];
    });
    return PREFIX + JSON.stringify(parts);
  }

  #heading(path: Path): Heading {
    const level = path.length - 1;
    const group = path[level];
    const { grouper, starts } = this.#runs.levels[level];
    const line = this.#lineOf(path);
    return {
      group: {
        field: grouper.property,
        by: grouper.by,
        value: this.#runs.valueOf(level, group),
        start: starts[group],
        count: starts[group + 1] - starts[group],
      },
      key: this.#keyOf(path),
      parent: level > 0 ? this.#heading(path.slice(0, -1)) : undefined,
      level,
      line,
      end: line + this.#before[level][group + 1] - this.#before[level][group],
      isOpen: this.#open[level][group] === 1,
    };
  }
}
