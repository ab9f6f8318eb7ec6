/** Whether a whole object or array on the first line is followed by another. */
function isJsonLines(text: string): boolean {
  const first = /^\s*([[{].*)[\r\n]\s*[[{]/.exec(text)?.[1];
  try {
    return first !== undefined && Boolean(JSON.parse(first));
  } catch {
    return false;
  }
}

/** Whether text that starts so has one value a line. `isSaid` is whether its name or its reader says that it has. */
export const hasLines = (head: string, isSaid: boolean): boolean =>
  (isSaid && !/^\s*\[/.test(head)) || isJsonLines(head);
