/** A slot's code in a dictionary-coded column, or -1. */
export type CodeAt = (slot: number) => number;

/**
 * Runs `numberAt` once for each code, and for every slot that has none. Its results are whole numbers from 0,
 * and below the greatest that a `Results` array holds.
 */
export function onceByCode(
  codeAt: CodeAt | undefined,
  numberAt: (slot: number) => number,
  Results: Uint8ArrayConstructor | Uint32ArrayConstructor = Uint32Array,
): (slot: number) => number {
  if (!codeAt) return numberAt;
  // Each is one more than the result, so that zero means unknown.
  let known = new Results(0);
  return (slot) => {
    const code = codeAt(slot);
    if (code < 0) return numberAt(slot);
    if (code >= known.length) {
      const longer = new Results(code * 2 + 16);
      longer.set(known);
      known = longer;
    }
    return (known[code] ||= numberAt(slot) + 1) - 1;
  };
}
