/** A message that can be translated: its English text, and what fills each `{name}` in that. */
export interface Phrase {
  text: string;
  values: Readonly<Record<string, string | number | Phrase>>;
}

/** Write `text` as one literal, so that the tests of the translations find it. */
export const phrase = (text: string, values: Phrase['values'] = {}): Phrase => ({ text, values });

export function inEnglish(message: Phrase | string): string {
  if (typeof message === 'string') return message;
  return message.text.replace(/\{(\w+)\}/g, (_, name: string) => {
    const value = message.values[name];
    return typeof value === 'number' ? value.toLocaleString('en') : inEnglish(value);
  });
}
