import { DataError } from '../../base/data-error.js';
import { phrase } from '../../base/phrase.js';

export function refuseHtml(text: string, expected: string): void {
  if (!/^\s*<(?:!doctype html|!--|html|head|body|script|form|meta|title|div|br|h1|p\b)/i.test(text)) return;
  const title = /<title[^>]{0,200}>([^<]{1,200})</i.exec(text)?.[1].trim();
  const message = title
    ? phrase(
        'Expected {expected} but got an HTML page titled "{title}". You may need to sign in, or the address may be wrong.',
        { expected, title },
      )
    : phrase(
        'Expected {expected} but got an HTML page. You may need to sign in, or the address may be wrong.',
        {
          expected,
        },
      );
  throw new DataError('parse', message, { reply: text });
}
