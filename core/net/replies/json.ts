import { checkLimit, limits } from '../../base/limits.js';
import { refuseHtml } from './html.js';

const MAYBE_LONG_INTEGER = /(?:^|[:,[/\s])-?\d{16}/;
const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"?|'[^'\\]*(?:\\.[^'\\]*)*'?|\/\/[^\n]*|\/\*.*?(?:\*\/|$)|[-\w.+]+/gs;

/** Puts quotes round each integer that a double cannot hold, so that it keeps its digits. */
function quoteLongIntegers(text: string): string {
  if (!MAYBE_LONG_INTEGER.test(text)) return text;
  return text.replace(TOKEN, (token) =>
    /^-?\d{16,}$/.test(token) && !Number.isSafeInteger(Number(token)) ? `"${token}"` : token,
  );
}

function checkSize(text: string): void {
  let [depth, deepest, values] = [0, 0, 0];
  for (let at = 0; at < text.length; at++) {
    const char = text[at];
    if (char === '"') while (++at < text.length && text[at] !== '"') at += Number(text[at] === '\\');
    else if (char === '[' || char === '{') deepest = Math.max(deepest, ++depth);
    else if (char === ']' || char === '}') {
      depth--;
      values++;
    } else if (char === ',') values++;
  }
  checkLimit('depth', deepest, 'The data');
  checkLimit('memory', text.length * 4 + values * 64, 'In memory, the data');
}

/** As `parseStrict`, for text that is known to be within the limits. */
export function parseExact(text: string): unknown {
  try {
    return JSON.parse(quoteLongIntegers(text));
  } catch {
    return undefined;
  }
}

/** Returns `undefined` for text that is not JSON. */
export function parseStrict(text: string): unknown {
  if (text.length > limits.depth) checkSize(text);
  return parseExact(text);
}

/** Parses the JavaScript literals that servers written for Ext JS send. */
export async function parseLoose(text: string, linesAbove = 0, columnsBefore = 0): Promise<unknown> {
  refuseHtml(text, 'JSON');
  // JSON5 builds a string a character at a time.
  checkLimit('memory', text.length * 64, 'In memory, the data');
  const { parseJson5 } = await import('./loose-json.js');
  return parseJson5(text, quoteLongIntegers(text), linesAbove, columnsBefore);
}

export async function parseJson(text: string): Promise<unknown> {
  return parseStrict(text) ?? parseLoose(text);
}
