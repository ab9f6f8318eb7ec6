import { plainText } from '../fields/display.js';
import { pathReader } from '../path.js';

/** The server's own words in a failed reply. */
export function messageIn(reply: object, messageProperty?: string): string | undefined {
  const paths = [
    messageProperty ?? 'message',
    'message',
    'msg',
    'error.message',
    'error',
    'detail',
    'errors',
  ];
  return paths.map((path) => plainText(pathReader(path)(reply))).find(Boolean);
}
