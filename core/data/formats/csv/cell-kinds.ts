// How a cell of delimited text is kept. It is a code in its column's dictionary, or, if it is a plain number,
// its digits as one integer. The kind then says where the point or the comma was, so no spelling is lost.

export const CODED = 1;
export const WHOLE = 2;
/** Add the number of decimals, from 1 to 15. */
export const POINTED = 16;
export const WITH_COMMA = 32;
export const DECIMALS = 15;
/** As many as a double holds for certain. */
export const MOST_DIGITS = 15;
