// Only a cell's format tells a date or a time from an amount.

/** A number stands for a code that is padded with zeros to that many digits. */
export type NumberFormat = 'plain' | 'text' | 'day' | 'instant' | 'time' | 'duration' | number;

/** The formats that a workbook need not spell out, with those of East Asian and Thai editions. */
const BUILT_IN: [NumberFormat, ids: number[]][] = [
  ['day', [14, 15, 16, 17, 27, 28, 29, 30, 31, 34, 35, 36, 50, 51, 52, 53, 54, 55, 56, 57, 58]],
  ['day', [71, 72, 73, 74, 81]],
  ['instant', [22, 77]],
  ['time', [18, 19, 20, 21, 32, 33, 45, 47, 75, 76, 78, 80]],
  ['duration', [46, 79]],
  ['text', [49]],
];

export const builtInFormat = (id: number): NumberFormat =>
  BUILT_IN.find(([, ids]) => ids.includes(id))?.[0] ?? 'plain';

/** What a format code such as `dd/mm/yyyy` or `#,##0 "days"` makes of a number. */
export function formatOf(code: string): NumberFormat {
  if (code === '@') return 'text';
  if (/^0{3,30}$/.test(code)) return code.length;
  // Excel allows a code 255 characters.
  const [section] = code
    .slice(0, 255)
    .replace(/"[^"]*"|[\\_*].|\[(?!(?:h+|m+|s+)\])[^\]]*\]|general|am\/pm|a\/p/gi, '')
    .toLowerCase()
    .split(';');
  if (section.includes('[')) return 'duration';
  // Digits beside letters are an amount with a unit, but for the fraction of a second.
  if (/[0#?]/.test(section.replace(/s[.,]0+/, 's'))) return 'plain';
  const hasTime = /[hs]/.test(section);
  if (/[dy]|mmm/.test(section)) return hasTime ? 'instant' : 'day';
  if (hasTime) return 'time';
  return section.includes('m') ? 'day' : 'plain';
}
