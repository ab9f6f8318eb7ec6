// A large text is kept in pieces, because the copying that would join them cannot be paused.

/** In characters. */
export const CHUNK = 250_000;

/** The whole text. Engines copy the operands of `+` only once something looks inside the result. */
export const joined = (pieces: readonly string[]): string => pieces.reduce((text, piece) => text + piece, '');

export const isBlank = (pieces: readonly string[]): boolean => !pieces.some((piece) => /\S/.test(piece));

const kept = new WeakMap<object, { text: string; pieces: readonly string[] }>();

export function keepPieces(reply: { text: string }, pieces: readonly string[]): void {
  kept.set(reply, { text: reply.text, pieces });
}

/** Those that the reply came in, unless a listener has changed its text since. */
export function piecesOf(reply: { text: string }): readonly string[] {
  const known = kept.get(reply);
  return known?.text === reply.text ? known.pieces : [reply.text];
}

/** The text again in chunks of whole lines, each with how much has been read, which is 1 for the last alone. */
export function* wholeLines(pieces: readonly string[]): Generator<[chunk: string, fraction: number]> {
  const { length } = joined(pieces);
  const lineEnd = /[\r\n](?=[^\r\n])/g;
  let [held, read] = ['', 0];
  for (const piece of pieces) {
    let start = 0;
    for (;;) {
      lineEnd.lastIndex = start + Math.max(0, CHUNK - held.length);
      if (!lineEnd.test(piece)) break;
      const end = lineEnd.lastIndex;
      yield [held + piece.slice(start, end), (read + end) / length];
      [held, start] = ['', end];
    }
    held += piece.slice(start);
    read += piece.length;
  }
  yield [held, 1];
}
