// Addresses such as `B2` and `B2:D9`.

/** Rows count from 1 and columns from 0. The ends belong to it. */
export interface Range {
  top: number;
  left: number;
  bottom: number;
  right: number;
}

export function letters(column: number): string {
  return (column < 26 ? '' : letters(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26));
}

/** The column of an address such as `AB12`, or -1. */
export function columnIn(address: string): number {
  let column = 0;
  for (let at = 0, code; (code = address.charCodeAt(at)) >= 65; at++) column = column * 26 + (code & 31);
  return column - 1;
}

export function rangeIn(text = ''): Range | undefined {
  const [, left, top, right, bottom] = /^([A-Z]{1,3})(\d+):([A-Z]{1,3})(\d+)$/i.exec(text) ?? [];
  return left ? { top: +top, left: columnIn(left), bottom: +bottom, right: columnIn(right) } : undefined;
}
