/** A table padded to read well in a terminal too. The first column is aligned left and the rest right. */
export function table(header, rows) {
  const widths = header.map((title, n) => Math.max(3, title.length, ...rows.map((row) => row[n].length)));
  const line = (cells) =>
    `| ${cells.map((cell, n) => (n ? cell.padStart(widths[n]) : cell.padEnd(widths[n]))).join(' | ')} |`;
  const rule = widths.map((width, n) => '-'.repeat(width - 1) + (n ? ':' : '-'));
  return [header, rule, ...rows].map(line).join('\n');
}

/** A measurement, or the word that stands in for one. */
export function figure(value = 'not run') {
  if (typeof value === 'string') return value;
  const digits = value < 100 ? 1 : 0;
  return value.toLocaleString('en-US', { minimumFractionDigits: digits, maximumFractionDigits: digits });
}
