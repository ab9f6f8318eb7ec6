import { unescaped } from './part-reader.js';

/** Gathers a shared or inline string from its runs, without the readings that Japanese text has above it. */
export class RichText {
  #text = '';
  #isInText = false;
  #isInReading = false;

  open(name: string): void {
    if (name === 't') this.#isInText = !this.#isInReading;
    else if (name === 'rPh') this.#isInReading = true;
  }

  close(name: string): void {
    if (name === 't') this.#isInText = false;
    else if (name === 'rPh') this.#isInReading = false;
  }

  text(text: string): void {
    if (this.#isInText) this.#text += text;
  }

  /** The string so far. The next one starts empty. */
  take(): string {
    const text = this.#text;
    this.#text = '';
    return ownText(text);
  }
}

/** A cell's text as a copy, since V8 keeps all of a piece of XML for as long as a slice of it lives. */
export const ownText = (text: string): string => ` ${unescaped(text)}`.slice(1);
