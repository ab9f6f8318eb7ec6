import { html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { say } from '../../core/element/localize.js';
import { Renderable } from '../../core/element/renderable.js';
import { tokens } from '../../core/element/tokens.styles.js';
import { styles } from './message-box.styles.js';

export interface MessageBoxButton {
  text: string;
  /** What the promise resolves to. Default: `text`. */
  value?: string;
  variant?: 'default' | 'primary' | 'danger';
  icon?: string;
  /** Gets the focus at first. Default: the primary button, or else the first. */
  autofocus?: boolean;
}

export interface BoxContent {
  heading: string;
  message: string;
  icon?: string;
  buttons: readonly MessageBoxButton[];
  closable: boolean;
  input?: { value?: string; placeholder?: string; multiline?: boolean };
  progress?: { value?: number; text?: string };
}

/**
 * What `MessageBox` shows. It is there to be styled, and not to be written in a page.
 *
 * @tag mu-message-box
 * @csspart icon - The icon.
 * @csspart message - The text.
 * @csspart input - The field of a prompt.
 * @csspart progress - The bar.
 * @csspart button - A button.
 */
export class MessageBoxElement extends Renderable {
  static override styles = [tokens, styles];

  /** @internal */
  @property({ attribute: false }) content: BoxContent = {
    heading: '',
    message: '',
    buttons: [],
    closable: true,
  };

  #settle!: (button: string | null) => void;
  /** @internal The value of the button that closed the box, or `null`. */
  readonly closed = new Promise<string | null>((resolve) => (this.#settle = resolve));

  /** @internal */
  get text(): string {
    return this.renderRoot.querySelector<HTMLInputElement>('[part=input]')?.value ?? '';
  }

  /** @internal */
  finish(button: string | null): void {
    this.#settle(button);
    // Closed before it is removed, so that the focus goes back.
    this.shadowRoot?.querySelector('mu-window')?.dismiss();
    this.remove();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#settle(null);
  }

  protected override render(): TemplateResult {
    const { heading, message, icon, buttons, closable, input } = this.content;
    const first =
      buttons.find((each) => each.autofocus) ??
      buttons.find((each) => each.variant === 'primary') ??
      buttons[0];
    return html`
      <mu-window
        open
        modal
        resizable="false"
        min-width="340"
        .heading=${heading}
        .closable=${closable}
        .alertText=${input ? undefined : message}
        @mu-close=${() => this.finish(null)}
      >
        <div class="layout">
          ${icon ? html`<mu-icon part="icon" name=${icon}></mu-icon>` : nothing}
          <div class="text">
            <div part="message" id="message" dir="auto">${message}</div>
            ${this.#inputTemplate()} ${this.#progressTemplate()}
          </div>
        </div>
        ${buttons.map(
          (button) => html`
            <mu-button
              slot="footer"
              part="button"
              .variant=${button.variant ?? 'default'}
              .icon=${button.icon}
              ?autofocus=${!input && button === first}
              @click=${() => this.finish(button.value ?? button.text)}
              >${button.text}</mu-button
            >
          `,
        )}
      </mu-window>
    `;
  }

  #inputTemplate(): TemplateResult | typeof nothing {
    if (!this.content.input) return nothing;
    const { value = '', placeholder = '', multiline } = this.content.input;
    const label = this.content.message || say(this, 'Answer');
    return multiline
      ? html`<textarea
          part="input"
          rows="4"
          aria-label=${label}
          placeholder=${placeholder}
          .value=${value}
        ></textarea>`
      : html`<input
          part="input"
          aria-label=${label}
          placeholder=${placeholder}
          .value=${value}
          @keydown=${this.#onKey}
          @focus=${{ handleEvent: ({ target }: Event) => (target as HTMLInputElement).select(), once: true }}
        />`;
  }

  #progressTemplate(): TemplateResult | typeof nothing {
    if (!this.content.progress) return nothing;
    const { value, text } = this.content.progress;
    return html`
      <progress part="progress" aria-labelledby="message" value=${value ?? nothing}></progress>
      <div role="status" dir="auto">${text}</div>
    `;
  }

  #onKey(event: KeyboardEvent): void {
    // Safari sends the Enter that confirms a composition after compositionend, with keyCode 229.
    if (event.key !== 'Enter' || event.repeat || event.isComposing || event.keyCode === 229) return;
    // Otherwise the same key would go on to press the opener, which is about to get the focus.
    event.preventDefault();
    this.finish('ok');
  }
}
