// Words and signs that stand in for a value.

/** What programs and statistics offices write for a value that is missing. */
const MISSING = /^(?:NA|NULL|null|\\N|\.{1,3}|…|:)$/;
/** Also what a person or a spreadsheet puts in place of a value, and an office's flags, as in `[x]` or `: c`. They say more than that. */
const NO_VALUE =
  /^(?:#?n\/?a|n\.a\.|null|nan|none|\\N|[-–—?*]+|\[[a-z]{1,3}\]|#[A-Z/0]+[!?]|\.{1,3}|…|:(?: [a-z]{1,3})?)$/i;

const BOOLEANS = new Map<string, boolean>([
  ...'true yes y t on wahr ja vrai oui verdadero verdadeiro vero waar sí sì si sim'
    .split(' ')
    .map((word) => [word, true] as const),
  ...'false no n f off falsch nein nee nej faux non falso onwaar não'
    .split(' ')
    .map((word) => [word, false] as const),
]);

/** Whether the text is an empty cell in a column of numbers, dates or booleans. */
export const isMissingMark = (text: string): boolean => text.length < 5 && MISSING.test(text);

/** Whether the text says nothing about its column's type. */
export const isNoValue = (text: string): boolean => text.length < 9 && NO_VALUE.test(text);

export const booleanIn = (text: string): boolean | undefined =>
  text.length > 10 ? undefined : BOOLEANS.get(text.toLowerCase());
