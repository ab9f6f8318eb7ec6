// How scripts and locales write digits, and the signs between them.
export interface Signs {
  decimal: string;
  group: string;
}

const signsByLocale = new Map<string | undefined, Signs>();
const DIGIT = /\p{Nd}/u;

/** Every script's digits as 0 to 9, every space as a plain one, and no invisible direction marks. */
export function plainDigits(text: string): string {
  return text
    .replace(/\p{Cf}/gu, '')
    .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'))
    .replace(/\s+/g, ' ')
    .replace(/(?![0-9])\p{Nd}/gu, (digit) => {
      // Unicode keeps each set of ten digits together and in order.
      const code = digit.codePointAt(0)!;
      let zero = code;
      while (DIGIT.test(String.fromCodePoint(zero - 1))) zero--;
      return String((code - zero) % 10);
    })
    .trim();
}

export function signsOf(locale: string | undefined): Signs {
  let signs = signsByLocale.get(locale);
  if (!signs) {
    const parts = new Intl.NumberFormat(locale).formatToParts(1234567.5);
    const sign = (type: string): string => parts.find((part) => part.type === type)?.value ?? ' ';
    signsByLocale.set(locale, (signs = { decimal: sign('decimal'), group: sign('group') }));
  }
  return signs;
}
