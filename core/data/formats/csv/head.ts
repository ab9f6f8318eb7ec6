import { checkLimit } from '../../../base/limits.js';
import type { TextStream } from '../../../net/replies/text-stream.js';

/** In ms. */
const PATIENCE = 200;

/** The start of a text, which grows on demand. */
export class Head {
  text = '';
  isWhole = false;

  constructor(readonly stream: TextStream) {}

  /** Reads until there are more than `length` characters. Whenever that takes long, `onSlow` is called. */
  async reach(length: number, onSlow?: () => Promise<void>): Promise<void> {
    let due = performance.now() + PATIENCE;
    while (this.text.length <= length && !this.isWhole) {
      const reading = this.stream.read();
      let timer: ReturnType<typeof setTimeout> | undefined;
      const slow = new Promise<true>(
        (resolve) => (timer = setTimeout(resolve, due - performance.now(), true)),
      );
      const first = await Promise.race(onSlow ? [reading, slow] : [reading]).finally(() =>
        clearTimeout(timer),
      );
      if (first === true) {
        await onSlow?.();
        due = performance.now() + PATIENCE;
      }
      const piece = await reading;
      if (piece === undefined) this.isWhole = true;
      else this.text += piece;
      // A text with no end to its first lines is held whole.
      if (this.text.length > 2 ** 22) checkLimit('textSize', this.text.length, 'The data');
    }
  }
}
