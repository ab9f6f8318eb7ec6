import { DataError } from '../../base/data-error.js';
import { checkLimit, limits } from '../../base/limits.js';
import { phrase } from '../../base/phrase.js';

const MAYBE_LONG_INTEGER = /(?:^|[:,[/\s])-?\d{16}/;
const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"?|'[^'\\]*(?:\\.[^'\\]*)*'?|\/\/[^\n]*|\/\*.*?(?:\*\/|$)|[-\w.+]+/gs;

/** Puts quotes round each integer that a double cannot hold, so that it keeps its digits. */
function quoteLongIntegers(text: string): string {
  if (!MAYBE_LONG_INTEGER.test(text)) return text;
  return text.replace(TOKEN, (token) =>
    /^-?\d{16,}$/.test(token) && !Number.isSafeInteger(Number(token)) ? `"${token}"` : token,
  );
}

export function refuseHtml(text: string, expected: string): void {
  if (!/^\s*<(?:!doctype html|!--|html|head|body|script|form|meta|title|div|br|h1|p\b)/i.test(text)) return;
  const title = /<title[^>]{0,200}>([^<]{1,200})</i.exec(text)?.[1].trim();
  const message = title
    ? phrase(
        'Expected {expected} but got an HTML page titled "{title}". You may need to sign in, or the address may be wrong.',
        { expected, title },
      )
    : phrase(
        'Expected {expected} but got an HTML page. You may need to sign in, or the address may be wrong.',
        {
          expected,
        },
      );
  throw new DataError('parse', message, { reply: text });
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
  const safe = quoteLongIntegers(text);
  const { default: JSON5 } = await import('json5');
  try {
    return JSON5.parse(safe.replace(/\r\n?/g, '\n').replace(/^(\s*)\((.*)\)\s*;?\s*$/s, '$1 $2'));
  } catch (cause) {
    const { message, lineNumber, columnNumber } = cause as Error & Record<string, number>;
    const character = /character '(.*)'/s.exec(message)?.[1] ?? (/identifier/.test(message) && '\\');
    // As text, so that they are written as an editor shows them.
    const line = String(lineNumber + linesAbove);
    const column = String(columnNumber + (lineNumber === 1 ? columnsBefore : 0));
    const fault = character
      ? phrase(
          "The data is not valid JSON: invalid character '{character}' at line {line}, column {column}.",
          {
            character,
            line,
            column,
          },
        )
      : phrase('The data is not valid JSON: invalid end of input at line {line}, column {column}.', {
          line,
          column,
        });
    throw new DataError('parse', fault, { cause, reply: text });
  }
}

export async function parseJson(text: string): Promise<unknown> {
  return parseStrict(text) ?? parseLoose(text);
}
