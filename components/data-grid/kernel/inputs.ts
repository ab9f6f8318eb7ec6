/** Whether what something is worked out from is not what it was the last time. */
export const differ = (inputs: readonly unknown[], last: readonly unknown[]): boolean =>
  inputs.some((input, at) => input !== last[at]);
