import { unfenced } from './fence.js';

interface Source {
  /** A file's name, or a URL's path. */
  name: string;
  contentType: string;
  /** What the text holds: a reply about one record, a reply with a list, or a file of the user's. */
  kind: 'record' | 'list' | 'file';
}

/** Servers and systems label files in many ways, so the name and the text itself have a say too. */
export function likelyFormat(text: string, { name, contentType, kind }: Source): string {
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
