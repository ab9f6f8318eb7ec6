import { readServerErrors } from './server-errors.js';

/** The server's own words about a failed request as a whole. */
export function messageIn(reply: object, messageProperty?: string): string | undefined {
  return readServerErrors(reply, { messageProperty }).reason;
}
