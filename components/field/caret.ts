type TextBox = HTMLInputElement | HTMLTextAreaElement;

/** The text as the box would give it back: an input drops line breaks, and a textarea makes them all `\n`. */
export function asHeldBy(box: TextBox, text: string): string {
  return text.replace(/\r\n?|\n/g, box instanceof HTMLTextAreaElement ? '\n' : '');
}

/** Changes the text under the user, who keeps their place: all of it selected, the end, or the same offsets. */
export function replaceText(box: TextBox, text: string, selectsAll = false): void {
  const { value: old, selectionStart: start, selectionEnd: end, selectionDirection } = box;
  box.value = text;
  if (start === null || end === null) return;
  if (selectsAll || (old && end - start === old.length)) box.setSelectionRange(0, text.length);
  else if (start < old.length) box.setSelectionRange(start, end, selectionDirection ?? undefined);
}
