// What the address that a write was redirected to says about it.
import { DataError, UNCONFIRMED } from '../base/data-error.js';
import type { Reply } from './connection.js';
import { answersRequest, segmentsOf } from './redirects.js';

/** The segment by which one path is longer than another, as `42` is for `/pets/42` and `/pets`. */
export function segmentBelow(url: string | URL, collection: string | URL): string | undefined {
  const [segments, start] = [segmentsOf(url), segmentsOf(collection)];
  return start.every((segment, at) => segment === segments[at]) ? segments[start.length] : undefined;
}

/** Whether a segment can only be an id, unlike the `sign_in` of `/users/sign_in`. */
export const isPlainlyId = (segment = ''): boolean => /^(\d+|[\da-f]{24}|[\da-f-]{32,36})$/i.test(segment);

export function redirectedError({ detour, url, status, headers, text }: Reply): DataError {
  const outcome = detour?.isGet ? 'became a GET' : 'may have become a GET';
  const advice = 'You may need to sign in, or to correct the address.';
  return new DataError(
    'parse',
    `The ${detour?.method} to ${detour?.from} was redirected to ${url}, and ${outcome}. ${advice} ${UNCONFIRMED}`,
    { status, headers, reply: text },
  );
}

/** Throws unless the reply answers the request, or is the page of a record that the request has made. */
export function checkNotRedirected(reply: Reply): void {
  if (!answersRequest(reply) && !isPlainlyId(segmentBelow(reply.url, reply.detour!.from)))
    throw redirectedError(reply);
}
