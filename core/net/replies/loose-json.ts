import JSON5 from 'json5';
import { DataError } from '../../base/data-error.js';
import { phrase } from '../../base/phrase.js';

/** `safe` is the text with its long integers in quotes. */
export function parseJson5(text: string, safe: string, linesAbove: number, columnsBefore: number): unknown {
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
