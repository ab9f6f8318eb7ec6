// Tab-separated text, as spreadsheets put it on the clipboard. It is not CSV with another separator: they
// quote a cell only for a tab or a line break, so `"Hi"` and `"Hi" she said` are cells with quotes in them.

/** The text of a quoted cell that starts at `start`, and where it ends. */
function quotedAt(text: string, start: number): [cell: string, end: number] | undefined {
  let close = text.indexOf('"', start + 1);
  while (close >= 0 && text[close + 1] === '"') close = text.indexOf('"', close + 2);
  if (close < 0 || !'\t\n'.includes(text[close + 1] ?? '')) return undefined;
  const inside = text.slice(start + 1, close);
  return /["\t\n]/.test(inside) ? [inside.replaceAll('""', '"'), close + 1] : undefined;
}

/** Any text is read as some rows. A line break at the very end closes the last one. Stops one cell past `most`. */
export function parseTsv(given: string, most = Infinity): string[][] {
  const text = given.replace(/\r\n?/g, '\n');
  const rows: string[][] = [];
  const plain = /[^\t\n]*/y;
  for (let at = 0, count = 0; at < text.length && count <= most;) {
    const row: string[] = [];
    do {
      plain.lastIndex = at;
      const quoted = text[at] === '"' ? quotedAt(text, at) : undefined;
      const cell = quoted?.[0] ?? plain.exec(text)?.[0] ?? '';
      row.push(cell);
      at = quoted?.[1] ?? at + cell.length;
    } while (++count <= most && text[at++] === '\t');
    rows.push(row);
  }
  return rows;
}

const quote = (cell: string): string => (/^"|[\t\r\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell);

export function writeTsv(rows: readonly (readonly string[])[]): string {
  const lines = rows.map((row) => row.map(quote).join('\t'));
  // Without a break of its own, an empty last row would be taken for the end of the one before.
  return lines.join('\n') + (lines.at(-1) === '' ? '\n' : '');
}
