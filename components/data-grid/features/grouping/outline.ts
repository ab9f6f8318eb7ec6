import { plainText } from '../../../../core/values/display.js';
import type { Group } from '../../../../core/data/query/aggregates.js';
import { lastAtMost } from '../../support/sorted-search.js';

/** A group whose header is on show. */
export interface Heading {
  group: Group;
  /** Made of its value and those of the groups round it, so it lasts through sorts and reloads. */
  key: string;
  parent: Heading | undefined;
  level: number;
  line: number;
  /** The first line after all that it holds. */
  end: number;
  isOpen: boolean;
}

export const keyOf = (group: Group, parentKey = 'group'): string =>
  `${parentKey}/${JSON.stringify([group.field, group.by, group.value === null ? null : plainText(group.value)])}`;

/** Where the headers of groups and their records fall among a grid's lines. It holds nothing for a record. */
export class Outline {
  readonly headings: Heading[] = [];
  count = 0;
  readonly #byKey = new Map<string, Heading>();

  constructor(groups: readonly Group[], isOpen: (key: string) => boolean) {
    const add = (group: Group, parent?: Heading): void => {
      const key = keyOf(group, parent?.key);
      const heading = {
        group,
        key,
        parent,
        level: parent ? parent.level + 1 : 0,
        line: this.count++,
        end: 0,
        isOpen: isOpen(key),
      };
      this.headings.push(heading);
      this.#byKey.set(key, heading);
      if (heading.isOpen && group.groups.length === 0) this.count += group.count;
      else if (heading.isOpen) for (const inner of group.groups) add(inner, heading);
      heading.end = this.count;
    };
    for (const group of groups) add(group);
  }

  byKey(key: string): Heading | undefined {
    return this.#byKey.get(key);
  }

  /** The heading on that line, or else the nearest above. */
  headingOver(line: number): Heading | undefined {
    return this.headings[lastAtMost(this.headings.length, (at) => this.headings[at].line, line)];
  }

  indexAt(line: number): number {
    const heading = this.headingOver(line);
    return !heading || heading.line === line || line >= this.count
      ? -1
      : heading.group.start + line - heading.line - 1;
  }

  lineOf(index: number): number {
    const heading =
      this.headings[lastAtMost(this.headings.length, (at) => this.headings[at].group.start, index)];
    return heading?.isOpen ? heading.line + 1 + index - heading.group.start : -1;
  }
}
