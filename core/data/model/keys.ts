let next = 1;

/** Reserves `count` consecutive record keys and returns the first. */
export function reserveKeys(count: number): number {
  next += count;
  return next - count;
}
