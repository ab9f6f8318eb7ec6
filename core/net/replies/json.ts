import { DataError } from '../../base/data-error.js';
import { checkLimit, limits } from '../../base/limits.js';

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
  throw new DataError(
    'parse',
    `Expected ${expected} but got an HTML page${title ? ` titled "${title}"` : ''}. You may need to sign in, or the address may be wrong.`,
    { reply: text },
  );
}

function checkDepth(text: string): void {
  let [depth, deepest] = [0, 0];
  for (let at = 0; at < text.length; at++) {
    const char = text[at];
    if (char === '"') while (++at < text.length && text[at] !== '"') at += Number(text[at] === '\\');
    else if (char === '[' || char === '{') deepest = Math.max(deepest, ++depth);
    else if (char === ']' || char === '}') depth--;
  }
  checkLimit('depth', deepest, 'The data');
}

/** Returns `undefined` for text that is not JSON. */
export function parseStrict(text: string): unknown {
  if (text.length > limits.depth) checkDepth(text);
  try {
    return JSON.parse(quoteLongIntegers(text));
  } catch {
    return undefined;
  }
}

/** Parses the JavaScript literals that servers written for Ext JS send. */
export async function parseLoose(text: string, linesAbove = 0): Promise<unknown> {
  refuseHtml(text, 'JSON');
  const safe = quoteLongIntegers(text);
  const { default: JSON5 } = await import('json5');
  try {
    return JSON5.parse(safe.replace(/\r\n?/g, '\n').replace(/^(\s*)\((.*)\)\s*;?\s*$/s, '$1 $2'));
  } catch (cause) {
    const reason = (cause as Error).message
      .replace('JSON5: ', '')
      .replace(/(\d+):(\d+)$/, (_, line, column) => `line ${Number(line) + linesAbove}, column ${column}`);
    throw new DataError('parse', `The data is not valid JSON: ${reason}.`, { cause, reply: text });
  }
}

export async function parseJson(text: string): Promise<unknown> {
  return parseStrict(text) ?? parseLoose(text);
}
