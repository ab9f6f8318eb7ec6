import { DataError } from '../../base/data-error.js';
import { refuseHtml } from '../replies/html.js';
import { parseJson } from '../replies/json.js';
import { isObject } from '../../values/own-keys.js';

export interface MethodDescriptor {
  name: string;
  /** How many arguments an ordered method takes. */
  len?: number;
  /** The names that a named method takes. Others are left out, unless `strict` is false. */
  params?: readonly string[];
  strict?: boolean;
  formHandler?: boolean;
  /** `false` sends each call in a request of its own. */
  batched?: boolean;
  metadata?: { len?: number; params?: readonly string[]; strict?: boolean };
}

/** A server's description of its Ext Direct methods. */
export interface DirectDescriptor {
  url: string;
  type?: string;
  namespace?: string;
  actions: Record<string, readonly MethodDescriptor[] | null>;
  timeout?: number;
  /** Sent with each request. */
  headers?: Record<string, string>;
  /** Calls go out together once this many milliseconds pass without another. Default: 10. */
  enableBuffer?: number | boolean;
  /** The most calls in one request. Default: 100. */
  bufferLimit?: number;
  /** Send the JSON in a form parameter: `data`, or the one named. */
  enableUrlEncode?: string | boolean;
}

export function checkDescriptor(descriptor: unknown): asserts descriptor is DirectDescriptor {
  const refuse = (fault: string): never => {
    throw new DataError('config', `The Direct descriptor ${fault}.`, { reply: descriptor });
  };
  if (!isObject(descriptor)) return refuse('is not an object. For a URL, use RemotingProvider.load()');
  if (typeof descriptor.url !== 'string') return refuse('has no "url"');
  if (!isObject(descriptor.actions)) return refuse('has no "actions"');
  for (const [action, methods] of Object.entries(descriptor.actions)) {
    if (methods === null) continue;
    if (!Array.isArray(methods) || !methods.every((method) => typeof method?.name === 'string')) {
      refuse(`must give "${action}" a list of methods, each with a name`);
    }
  }
}

const TOKEN = /\/\/[^\n]*|\/\*.*?(?:\*\/|$)|"(?:[^"\\\n]|\\.)*"?|'(?:[^'\\\n]|\\.)*'?|[\w$]+|[{}:]/gs;

/** The text of the first outermost object literal that has an `actions` key. */
function literalIn(script: string): string | undefined {
  const starts: number[] = [];
  let depth: number | undefined;
  let previous = '';
  for (const { 0: token, index } of script.matchAll(TOKEN)) {
    if (token.startsWith('/')) continue;
    if (token === '{') starts.push(index);
    else if (token === ':' && starts.length > 0 && /^["']?actions["']?$/.test(previous))
      depth ??= starts.length;
    else if (token === '}') {
      if (starts.length === depth) return script.slice(starts.pop(), index + 1);
      starts.pop();
    }
    previous = token;
  }
  return undefined;
}

/** Reads JSON, or the script that most servers send. The script is never run. */
export async function parseDescriptor(text: string): Promise<DirectDescriptor> {
  refuseHtml(text, 'a Direct descriptor');
  const literal = literalIn(text);
  if (!literal) {
    throw new DataError('parse', 'Expected a Direct descriptor, but found no object with "actions".', {
      reply: text,
    });
  }
  return (await parseJson(literal)) as DirectDescriptor;
}
