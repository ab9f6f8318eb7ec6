// Reads JSON and JSON Lines that are too large to parse in one step.
import { paced, Pacer } from '../../../base/steps.js';
import { refuseHtml } from '../../../net/replies/html.js';
import type { TextStream } from '../../../net/replies/text-stream.js';
import { isFile, readEnvelope, readRows } from '../envelope.js';
import { parseLines } from '../parse-lines.js';
import { hasLines } from '../json-lines.js';
import type { ReadContext } from '../reader.js';
import type { ResultSet } from '../result-set.js';
import { FirstRows } from './first-rows.js';
import { AS_IT_IS, readingOf, resultOf } from './json-rows.js';
import { ListKeeper } from './list-keeper.js';
import { sizeOfText } from './memory-gauge.js';
import { SlicedParser, type Frame } from './sliced-parser.js';

/** In characters. */
const SLICE = 2 ** 15;
/** How much of a load's progress is parsing. */
const PARSING_SHARE = 0.9;

/** A slice of the text, and the share of it that has been read. */
type Slices = AsyncGenerator<[text: string, fraction: number], void>;

function* slicesOf(piece: string): Generator<string> {
  for (let at = 0; at < piece.length; at += SLICE) yield piece.slice(at, at + SLICE);
}

/** Whether nothing but the store needs the rows as objects. */
function takesColumns({ takesColumns, isList, options, proxy, model }: ReadContext): boolean {
  const isNested = model.schema.nestedKeys.length > 0 || 'settings' in model;
  return Boolean(
    takesColumns && isList && !(options.transform ?? options.record ?? proxy.dialect) && !isNested,
  );
}

/** Until its stack is first read, an error in V8 holds on to the objects of each call, and so to all the rows. */
function rethrow(error: unknown): never {
  void (error as Error | undefined)?.stack;
  throw error;
}

class LargeRead {
  readonly keeper: ListKeeper;
  readonly #context: ReadContext;
  readonly #firstRows: FirstRows;
  readonly #pacer: Pacer;

  constructor(context: ReadContext, makesColumns: boolean) {
    this.keeper = new ListKeeper(context, makesColumns);
    this.#context = context;
    this.#firstRows = new FirstRows(this.keeper, context);
    this.#pacer = new Pacer(context.signal);
  }

  async read(slices: Slices, head: string, isLines: boolean): Promise<ResultSet> {
    const context = this.#context;
    const { columns } = this.keeper;
    const areLines = hasLines(head, isLines);
    refuseHtml(head, areLines ? 'JSON Lines' : 'JSON');
    const parsed = await (areLines ? this.#parseLines(slices) : this.#parseValue(slices));
    const found = await readEnvelope(parsed, context, (rows) => (columns.get(rows) ?? rows).length);
    const rows = columns.get(found.rows);
    this.#firstRows.settle(rows);
    const onProgress = (share: number): void =>
      context.onProgress?.(PARSING_SHARE + share * (1 - PARSING_SHARE));
    const rest = { ...context, onProgress };
    if (!rows) {
      await this.keeper.restoreAll();
      return readRows(found, rest, true);
    }
    const isAsSaved = isFile(context) && !found.metaData;
    const reading = isAsSaved ? await paced(readingOf(rows.root, context), rest) : AS_IT_IS;
    return { ...found, ...(await paced(resultOf(rows.root, reading, context), rest, [1, 1])) };
  }

  async #parseValue(slices: Slices): Promise<unknown> {
    const parser = new SlicedParser(this.keeper);
    for (let next; !(next = await slices.next()).done;) {
      const [text, fraction] = next.value;
      await parser.write(text);
      const lines = parser.furtherLines;
      if (lines) {
        await this.keeper.restoreAll();
        return this.#parseLines(slices, [parser.root], lines);
      }
      await this.#pause(parser.frames, fraction, parser.unparsed);
    }
    return parser.end();
  }

  async #parseLines(
    slices: Slices,
    value: unknown[] = [],
    above = { text: '', linesAbove: 0 },
  ): Promise<unknown> {
    const frames = [{ value }];
    let { text: held, linesAbove } = above;
    const take = async (text: string): Promise<void> => {
      const lines = text.split(/\r\n?|\n/);
      await this.keeper.append(frames, await parseLines(lines, linesAbove), true);
      linesAbove += lines.length - 1;
    };
    for await (const [text, fraction] of slices) {
      // A last `\r` may be half of a line end.
      const end = Math.max(text.lastIndexOf('\n'), text.slice(0, -1).lastIndexOf('\r')) + 1;
      if (end > 0) await take(held + text.slice(0, end));
      held = end > 0 ? text.slice(end) : held + text;
      await this.#pause(frames, fraction, held.length);
    }
    await take(held);
    this.keeper.gauge.check();
    return value;
  }

  async #pause(frames: readonly Frame[], fraction: number, unparsed: number): Promise<void> {
    this.keeper.gauge.check(fraction, unparsed);
    await this.#firstRows.update(frames);
    await this.#pacer.pause(() => this.#context.onProgress?.(fraction * PARSING_SHARE));
  }
}

/** Reads a file, of which `head` has been taken already, into columns. */
export function readLargeFile(
  head: string,
  text: TextStream,
  context: ReadContext,
  isLines: boolean,
): Promise<ResultSet> {
  async function* slices(): Slices {
    for (let piece: string | undefined = head; piece !== undefined; piece = await text.read())
      for (const slice of slicesOf(piece)) yield [slice, text.fraction];
  }
  return new LargeRead(context, takesColumns(context)).read(slices(), head, isLines).catch(rethrow);
}

/** Reads text that has all come. Its rows are objects. */
export function readLargeText(
  pieces: readonly string[],
  context: ReadContext,
  isLines: boolean,
): Promise<ResultSet> {
  const length = pieces.reduce((sum, piece) => sum + piece.length, 0);
  const read = new LargeRead(context, false);
  async function* slices(): Slices {
    let done = 0;
    for (const piece of pieces) {
      // The reply holds on to its text.
      read.keeper.gauge.add(sizeOfText(piece));
      for (const slice of slicesOf(piece)) yield [slice, (done += slice.length) / length];
    }
  }
  return read.read(slices(), pieces[0].slice(0, 8 * SLICE), isLines).catch(rethrow);
}
