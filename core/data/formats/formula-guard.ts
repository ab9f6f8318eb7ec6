// A spreadsheet runs text that starts like a formula. An apostrophe in front keeps it text.

/** Apostrophes that are there already count too, so that the guard can be taken off without doubt. */
const LIKE_FORMULA = /^'*(?:[\t\r]|\s*[=+\-@＝＋－＠])/;
const NEGATIVE_NUMBER = /^-[.,]?\p{Nd}[\p{Nd}.,٫]*(?:e[+-]?\d+)?$/iu;

const needsGuard = (text: string): boolean => LIKE_FORMULA.test(text) && !NEGATIVE_NUMBER.test(text);

export function guardFormula(text: string): string {
  return needsGuard(text) ? `'${text}` : text;
}

/** The inverse of `guardFormula`. */
export function unguardFormula(text: string): string {
  return text[0] === "'" && needsGuard(text.slice(1)) ? text.slice(1) : text;
}
