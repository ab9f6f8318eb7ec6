/**
 * Delta debugging: leaves out ever shorter runs of steps, until no single one can go. `failingPart` takes a
 * list, and gives its steps up to the failure, or nothing if it does not fail.
 */
export async function shrink<Step>(
  steps: Step[],
  failingPart: (steps: Step[]) => Promise<Step[] | undefined>,
): Promise<Step[]> {
  let size = Math.ceil(steps.length / 2);
  while (size > 0) {
    const { length } = steps;
    // The last step is the one that failed, so it stays.
    for (let start = 0; start < steps.length - 1;) {
      const shorter = await failingPart(steps.toSpliced(start, Math.min(size, steps.length - 1 - start)));
      if (shorter) steps = shorter;
      else start += size;
    }
    if (size > 1) size = Math.ceil(Math.min(size, steps.length) / 2);
    else if (steps.length === length) break;
  }
  return steps;
}
