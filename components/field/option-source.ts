import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { plainText } from '../../core/values/display.js';

/** One thing to choose. Text or a number is its own value. */
export type FieldOption = string | number | { value: unknown; text?: string; disabled?: boolean };

export interface Option {
  value: unknown;
  text: string;
  disabled?: boolean;
}

export function toOption(option: FieldOption): Option {
  if (typeof option !== 'object') return { value: option, text: String(option) };
  return { ...option, text: option.text ?? plainText(option.value) };
}

/** Follows a field's `<option>` children. */
export class OptionSource implements ReactiveController {
  options: Option[] = [];
  readonly #host: HTMLElement;
  readonly #onChange: (selected: string[] | undefined) => void;
  #observer: MutationObserver | undefined;
  #seen = '[]';
  #selected = '[]';

  /** `onChange` gets the values of the `selected` options, if those are new. */
  constructor(
    host: ReactiveControllerHost & HTMLElement,
    onChange: (selected: string[] | undefined) => void,
  ) {
    this.#host = host;
    this.#onChange = onChange;
    host.addController(this);
  }

  hostConnected(): void {
    this.#observer = new MutationObserver(() => this.#read());
    const attributeFilter = ['value', 'label', 'disabled', 'selected'];
    this.#observer.observe(this.#host, {
      subtree: true,
      childList: true,
      characterData: true,
      attributeFilter,
    });
    this.#read();
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
  }

  #read(): void {
    const elements = [...this.#host.querySelectorAll('option')];
    const options = elements.map(({ value, label, disabled }) => ({ value, text: label, disabled }));
    const selected = elements.filter((each) => each.defaultSelected).map(({ value }) => value);
    const isNew = JSON.stringify(selected) !== this.#selected;
    if (!isNew && JSON.stringify(options) === this.#seen) return;
    this.#seen = JSON.stringify(options);
    this.#selected = JSON.stringify(selected);
    this.options = options;
    this.#onChange(isNew ? selected : undefined);
  }
}
