import { html, type TemplateResult } from 'lit';
import { say } from '../../core/element/localize.js';
import { isRtl } from '../../core/element/tree.js';

/** `remove` is absent for tags that cannot be removed. */
export function tagsTemplate(
  host: Element,
  texts: string[],
  remove?: (index: number) => void,
): TemplateResult[] {
  return texts.map(
    (text, index) =>
      html`<span part="tag"
        ><span>${text}</span
        ><button
          type="button"
          tabindex="-1"
          aria-label=${say(host, 'Remove {text}', { text })}
          ?hidden=${!remove}
          @click=${() => remove?.(index)}
        >
          <mu-icon name="close"></mu-icon></button
      ></span>`,
  );
}

/** From the start of the input, arrows go along the tags; Backspace and Delete remove one. */
export function onTagKey(event: KeyboardEvent, input: HTMLInputElement): void {
  const stops = [...input.parentElement!.querySelectorAll<HTMLElement>('button:not([hidden])'), input];
  const at = stops.indexOf(event.target as HTMLElement);
  const isInInput = event.target === input;
  if (at < 0 || stops.length === 1 || event.isComposing || (isInInput && input.selectionEnd !== 0)) return;
  const [back, forward] = isRtl(input) ? ['ArrowRight', 'ArrowLeft'] : ['ArrowLeft', 'ArrowRight'];
  if (event.key === back) stops[at - 1]?.focus();
  else if (event.key === forward && !isInInput) stops[at + 1].focus();
  // A held Backspace stops at the end of the text, and does not run on through the tags.
  else if (event.key === 'Backspace' && !event.repeat) stops[isInInput ? at - 1 : at].click();
  else if (event.key === 'Delete' && !isInInput) stops[at].click();
  else return;
  event.preventDefault();
}
