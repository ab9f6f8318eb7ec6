import { parseLoose, parseStrict } from '../../net/replies/json.js';

export async function parseLines(lines: readonly string[], linesAbove = 0): Promise<unknown[]> {
  const rows: unknown[] = [];
  for (const [index, given] of lines.entries()) {
    if (/^\s*(?:$|\/\/|#)/.test(given)) continue;
    const trimmed = given.trimEnd();
    const line = trimmed.endsWith(',') ? trimmed.slice(0, -1) : trimmed;
    rows.push(parseStrict(line) ?? (await parseLoose(line, linesAbove + index)));
  }
  return rows;
}
