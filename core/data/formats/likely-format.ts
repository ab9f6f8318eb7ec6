/** Servers and systems label files in many ways, so the name and the text itself have a say too. */
export function likelyFormat(name: string, contentType: string, text: string, isList: boolean): string {
  const extension = /^[^?#]*\.(\w+)(?:$|[?#])/.exec(name)?.[1].toLowerCase() ?? '';
  const head = text.slice(0, 20_000).trimStart();
  const saysXml = /^(text|application)\/([\w.-]+\+)?xml/.test(contentType) && !contentType.includes('html');
  if (head[0] === '<' && (saysXml || (isList && (extension === 'xml' || head.startsWith('<?xml')))))
    return 'xml';
  if (!isList) return 'json';
  if (/csv|tab-separated/.test(contentType)) return 'csv';
  if (/ndjson|jsonl/.test(contentType) || /^(ndjson|jsonl)$/.test(extension)) return 'jsonl';
  if (/json/.test(contentType) || extension === 'json') return 'json';
  const looksLikeTable = /^[^[{(</]/.test(head) && /[,;\t|]/.test(head) && /[\r\n]./.test(head);
  return /^([ctp]sv|tab)$/.test(extension) || looksLikeTable ? 'csv' : 'json';
}
