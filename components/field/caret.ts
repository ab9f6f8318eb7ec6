type TextBox = HTMLInputElement | HTMLTextAreaElement;

/** The text as the box would give it back: an input drops line breaks, and a textarea makes them all `\n`. */
export function asHeldBy(box: TextBox, text: string): string {
  return text.replace(/\r\n?|\n/g, box instanceof HTMLTextAreaElement ? '\n' : '');
}

/** Notes the user's place: all of the text selected, its end, or offsets. The result restores it in a new text. */
export function notePlace(box: TextBox, selectsAll = false): () => void {
  const { value: old, selectionStart: start, selectionEnd: end, selectionDirection } = box;
  return () => {
    if (start === null || end === null) return;
    if (selectsAll || (old && end - start === old.length)) box.setSelectionRange(0, box.value.length);
    else if (start < old.length) box.setSelectionRange(start, end, selectionDirection ?? undefined);
  };
}

/** Changes the text under the user, who keeps their place. */
export function replaceText(box: TextBox, text: string, selectsAll = false): void {
  const restore = notePlace(box, selectsAll);
  box.value = text;
  restore();
}
