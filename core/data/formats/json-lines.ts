import type { AsyncSteps } from '../../base/steps.js';
import { parseLoose, parseStrict, refuseHtml } from '../../net/replies/json.js';
import { wholeLines } from '../../net/replies/pieces.js';

/** Whether a whole object or array on the first line is followed by another. */
export function isJsonLines(text: string): boolean {
  const first = /^\s*([[{].*)[\r\n]\s*[[{]/.exec(text)?.[1];
  try {
    return first !== undefined && Boolean(JSON.parse(first));
  } catch {
    return false;
  }
}

export async function* parseJsonLines(pieces: readonly string[]): AsyncSteps<unknown[]> {
  refuseHtml(pieces[0], 'JSON Lines');
  const rows: unknown[] = [];
  let linesAbove = 0;
  for (const [chunk, fraction] of wholeLines(pieces)) {
    const lines = chunk.split(/\r\n?|\n/);
    for (const [index, given] of lines.entries()) {
      if (/^\s*(?:$|\/\/|#)/.test(given)) continue;
      const line = given.trimEnd().replace(/,$/, '');
      rows.push(parseStrict(line) ?? (await parseLoose(line, linesAbove + index)));
    }
    linesAbove += lines.length - 1;
    yield fraction;
  }
  return rows;
}
