// Works out, from the first lines of a CSV file, its delimiter and which line is its header.
import Papa from 'papaparse';

/** Commas come last, since they are the likeliest to be part of a value. */
const DELIMITERS = ['\t', ';', '|', ','];
/** For a file of one column: a character that no text has. */
const NO_DELIMITER = '\x1f';
const SAMPLE_LINES = 60;
const MOST_TITLE_LINES = 20;

/** How many cells there are up to the last one that holds anything. */
export const extentOf = (cells: readonly string[]): number => cells.findLastIndex((cell) => cell.trim()) + 1;

export const isFigure = (cell: string): boolean => /\d/.test(cell) && !/\p{L}/u.test(cell);

/** The commonest of the widths above 1, and how often it occurs. */
function usualWidth(widths: readonly number[]): [width: number, count: number] {
  let usual: [number, number] = [1, 0];
  for (const width of widths) {
    const count = widths.filter((other) => other === width).length;
    if (width > 1 && count > usual[1]) usual = [width, count];
  }
  return usual;
}

/** Takes away the spaces around values, but not those inside quotes. */
export function unpadded(text: string, delimiter: string): string {
  if (!text.includes(` ${delimiter}`) && !text.includes(`${delimiter} `) && !/^ | $/m.test(text)) return text;
  if (!DELIMITERS.includes(delimiter) && delimiter !== NO_DELIMITER) return text;
  const inner = `[^${delimiter}\\n]`;
  const padding = `(?<!${inner})(?: *("[^"]*(?:""[^"]*)*") *| +)|(?<! ) +(?!${inner})`;
  return text.replace(new RegExp(padding, 'g'), '$1');
}

export function findDelimiter(head: string): string {
  let [best, bestScore] = [NO_DELIMITER, -Infinity];
  for (const delimiter of DELIMITERS.filter((each) => head.includes(each))) {
    const { data, errors } = Papa.parse<string[]>(unpadded(head, delimiter), {
      delimiter,
      newline: '\n',
      preview: SAMPLE_LINES,
    });
    const lines = data.filter((cells) => cells.length > 1 || cells[0].trim());
    const split = lines.filter((cells) => cells.length > 1);
    if (split.length === 0) continue;
    // Below a first line that is not split, a few splits are punctuation, and `1,5` is one number.
    const isNumbers = delimiter === ',' && split[0].every(isFigure);
    const isRegular = split.length > 1 && lines.slice(lines.indexOf(split[0])).length < split.length * 1.5;
    if (lines[0].length === 1 && (isNumbers || !isRegular)) continue;
    const faults = errors.filter(({ code }) => code === 'InvalidQuotes').length;
    const score = split.length * 2 + usualWidth(lines.map((cells) => cells.length))[1] - faults;
    if (score > bestScore) [best, bestScore] = [delimiter, score];
  }
  return best;
}

/** The index of the header among lines that are not empty. What is above it is a title. */
export function findHeader(lines: readonly string[][]): number {
  const extents = lines.slice(0, SAMPLE_LINES).map(extentOf);
  const [width] = usualWidth(extents.slice(1));
  const full = extents.findIndex((extent) => extent >= width);
  if (full <= 0 || full > MOST_TITLE_LINES) return 0;
  const hasFiguresBelow = lines.slice(full + 1, SAMPLE_LINES).some((cells) => cells.some(isFigure));
  if (hasFiguresBelow && !lines[full].some(isFigure)) return full;
  return extents.findIndex((extent) => extent > 1);
}
