import { unfenced } from './fence.js';

export interface Origin {
  /** A file's name, or a URL's path. */
  name: string;
  contentType: string;
  /** What the text holds: a reply about one record, a reply with a list, or a file of the user's. */
  kind: 'record' | 'list' | 'file';
  /** Whether it has come out of a gzip file. */
  wasPacked?: boolean;
}

export type BinaryFormat = 'gzip' | 'xlsx' | 'parquet' | 'arrow';

export const MAGIC_LENGTH = 8;
const MAGIC: [BinaryFormat, start: string][] = [
  ['gzip', '\x1f\x8b'],
  ['xlsx', 'PK\x03\x04'],
  // An old or encrypted workbook, which that reader tells the user about.
  ['xlsx', '\xd0\xcf\x11\xe0'],
  ['parquet', 'PAR1\x15'],
  ['arrow', 'ARROW1\0'],
  ['arrow', '\xff\xff\xff\xff'],
];

/** The format that the first bytes, or else the reader's `type`, stand for, if it is not text. */
export function binaryFormatOf(head: Uint8Array, type?: string): BinaryFormat | undefined {
  const text = String.fromCharCode(...head);
  return (MAGIC.find(([, start]) => text.startsWith(start)) ?? MAGIC.find(([name]) => name === type))?.[0];
}

/** Servers and systems label files in many ways, so the name and the text itself have a say too. */
export function likelyFormat(text: string, { name, contentType, kind }: Origin): string {
  const extension = /\.(\w+)$/.exec(name)?.[1].toLowerCase() ?? '';
  const head = unfenced(text.slice(0, 20_000)).trimStart();
  const saysXml = /^(text|application)\/([\w.-]+\+)?xml/.test(contentType) && !contentType.includes('html');
  if (head[0] === '<' && saysXml) return 'xml';
  if (kind === 'record') return 'json';
  if (head[0] === '<' && (extension === 'xml' || head.startsWith('<?xml'))) return 'xml';
  if (/ndjson|jsonl/.test(contentType) || /^(ndjson|jsonl)$/.test(extension)) return 'jsonl';
  if (/^(?:\[\s*)?\{\s*"/.test(head)) return 'json';
  if (/csv|tab-separated/.test(contentType)) return 'csv';
  if (/json/.test(contentType) || extension === 'json') return 'json';
  if (/^([ctp]sv|tab)$/.test(extension)) return 'csv';
  if (/^[[{(/]/.test(head)) return 'json';
  // A file is some kind of data, but what a server sends may be an error page or a message.
  if (head[0] === '<') return kind === 'file' ? 'xml' : 'json';
  return kind === 'file' || (/[,;\t|]/.test(head) && /[\r\n]./.test(head)) ? 'csv' : 'json';
}
