// Parses JSON of any size with short calls of `JSON.parse`. An array or object that outgrows one call is opened,
// and its members are parsed a run at a time:
//
//   {"total":9,"data":[{…},{…},{…},   {…},{…},{…},   {…}]}
//   ╰── opens two ───╯╰── a run ──╯   ╰── a run ─╯   ╰──╯╰ each closes one
//
// A run is made whole with brackets, and with a filler beside a comma that it was cut at. So every character is
// parsed in its own context, and nothing is accepted that would be refused in one piece.
import { checkLimit } from '../../../base/limits.js';
import { parseExact, parseLoose } from '../../../net/replies/json.js';
import { writeKey, type Row } from '../../../values/own-keys.js';
import { JsonScanner } from './scanner.js';

/** In characters. Short enough for the parser of loose JSON too, which is far slower. */
const RUN = 2 ** 15;
const FILLER_KEY = `filler ${Math.random()}`;

/** An array or object whose end has not come yet. */
export interface Frame {
  /** With the members that are complete. */
  value: unknown[] | Row;
  /** Its key, if it is in an object. */
  key?: string;
}

/** Decides how the values are kept. */
export interface Keeper {
  /** Takes the next items of the array that is the last of `frames`. `areNew` is false for one it has seen the members of. */
  append(frames: readonly Frame[], items: unknown[], areNew: boolean): void | Promise<void>;
  /** Hears of members that have joined an object. */
  note(members: Row): void;
}

export class SlicedParser {
  readonly frames: Frame[] = [];
  /** The outermost array or object, once it is complete. */
  root: object | undefined;
  readonly #scanner = new JsonScanner();
  readonly #keeper: Keeper;
  readonly #run: number;
  /** The text that is not parsed yet, and its offset. */
  #held = '';
  #start = 0;
  #linesAbove = 0;
  #columnsBefore = 0;
  /** Whether the held text comes straight after a member, with no comma between. */
  #followsMember = false;
  #isInParentheses = false;
  #rootLine = 0;

  constructor(keeper: Keeper, run = RUN) {
    this.#keeper = keeper;
    this.#run = run;
  }

  /** How many characters wait to be parsed. */
  get unparsed(): number {
    return this.#held.length;
  }

  /** The text after the root, if that has turned out to be the first of many lines of JSON. */
  get furtherLines(): { text: string; linesAbove: number } | undefined {
    // Looking into a long text that is still growing would copy it each time.
    const isOneLine = this.root && this.#held.length <= 4 * RUN && this.#rootLine === this.#linesAbove;
    if (!isOneLine || !/^[ \t]*[\r\n]\s*[[{]/.test(this.#held)) return undefined;
    return { text: this.#held, linesAbove: this.#linesAbove };
  }

  async write(piece: string): Promise<void> {
    const base = this.#start + this.#held.length;
    this.#held += piece;
    if (this.root) return;
    for (let at = 0; !this.root;) {
      // The root is opened whatever its size, so that the scan stops at its end.
      at = this.#scanner.scan(piece, at, base, Math.max(1, this.frames.length));
      checkLimit('depth', this.#scanner.deepest, 'The data');
      if (at < 0) return this.#cut();
      if (this.frames.length === 0) await this.#open();
      await this.#close(base + at);
    }
  }

  /** The value of all the text. */
  async end(): Promise<unknown> {
    // This fails, and says that the text is cut short.
    if (this.frames.length > 0) await this.#parse(this.#opening, Infinity, '');
    if (!this.root) return this.#parse('', Infinity, '');
    await this.#parse(this.#isInParentheses ? '([]' : '[]', Infinity, '');
    return this.root;
  }

  get #isArray(): boolean {
    return Array.isArray(this.frames.at(-1)?.value);
  }

  get #filler(): string {
    return this.#isArray ? '[]' : `"${FILLER_KEY}":[]`;
  }

  get #opening(): string {
    return (this.#isArray ? '[' : '{') + (this.#followsMember ? this.#filler : '');
  }

  get #closing(): string {
    return this.#isArray ? ']' : '}';
  }

  async #cut(): Promise<void> {
    const { frames } = this;
    const scanner = this.#scanner;
    while (this.#held.length >= this.#run) {
      const comma = frames.length > 0 ? scanner.commas[frames.length] : -1;
      if (comma >= this.#start) await this.#takeRun(comma + 1, true);
      else if (scanner.depth > frames.length) await this.#open();
      else return;
    }
  }

  /** Opens the member that the held text ends in. */
  async #open(): Promise<void> {
    const { frames } = this;
    const bracket = this.#scanner.brackets[frames.length + 1];
    const isArray = this.#held[bracket - this.#start] === '[';
    const [value, empty] = isArray ? [[], '[]'] : [{}, '{}'];
    if (frames.length > 0) {
      const holder = (await this.#parse(this.#opening, bracket, empty + this.#closing)) as object;
      frames.push({ value, key: this.#isArray ? undefined : Object.keys(holder)[0] });
    } else {
      this.#isInParentheses = /^\s*\(/.test(this.#held);
      await this.#parse('', bracket, this.#isInParentheses ? `${empty})` : empty);
      this.#rootLine = this.#linesAbove;
      frames.push({ value });
    }
    this.#take(bracket + 1);
    this.#followsMember = false;
  }

  async #close(end: number): Promise<void> {
    await this.#takeRun(end, false);
    const { value, key = '' } = this.frames.pop()!;
    this.#followsMember = true;
    const holder = this.frames.at(-1)?.value;
    if (!holder) this.root = value;
    else if (Array.isArray(holder)) await this.#keeper.append(this.frames, [value], false);
    else writeKey(holder, key, value);
  }

  async #takeRun(end: number, endsInComma: boolean): Promise<void> {
    const { value } = this.frames.at(-1)!;
    const run = await this.#parse(this.#opening, end, endsInComma ? this.#filler + this.#closing : '');
    if (Array.isArray(run)) {
      const items = run.slice(this.#followsMember ? 1 : 0, endsInComma ? -1 : undefined);
      await this.#keeper.append(this.frames, items, true);
    } else {
      const members = run as Row;
      delete members[FILLER_KEY];
      for (const key of Object.keys(members)) writeKey(value, key, members[key]);
      this.#keeper.note(members);
    }
    this.#followsMember = false;
  }

  /** Parses the held text up to an offset, between `before` and `after`. */
  async #parse(before: string, end: number, after: string): Promise<unknown> {
    const [linesAbove, columnsBefore] = [this.#linesAbove, this.#columnsBefore - before.length];
    const text = before + this.#take(end) + after;
    return parseExact(text) ?? parseLoose(text, linesAbove, columnsBefore);
  }

  #take(end: number): string {
    const text = this.#held.slice(0, end - this.#start);
    this.#held = this.#held.slice(text.length);
    this.#start += text.length;
    const lines = text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
    let last = -1;
    for (let at; (at = lines.indexOf('\n', last + 1)) >= 0; last = at) this.#linesAbove++;
    this.#columnsBefore = last < 0 ? this.#columnsBefore + lines.length : lines.length - last - 1;
    return text;
  }
}
