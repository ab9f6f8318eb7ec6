import { plainText } from '../data/fields/display.js';

/** An array repeats its key, `null` is sent empty, `undefined` is left out and an object is sent as JSON. */
export type Params = Record<string, unknown>;

export function encodeParams(params: Params): URLSearchParams {
  const encoded = new URLSearchParams();
  for (const [name, value] of Object.entries(params)) {
    if (value === undefined) continue;
    for (const item of Array.isArray(value) ? value : [value]) encoded.append(name, plainText(item));
  }
  return encoded;
}

export function withQuery(url: string, params: Params): string {
  const query = encodeParams(params).toString().replaceAll('+', '%20');
  if (!query) return url;
  const [base] = url.split('#');
  return `${base}${base.includes('?') ? '&' : '?'}${query}`;
}
