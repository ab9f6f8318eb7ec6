// One option of the reader, as a button that shows its value and has a menu of the others.
import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { say } from '../../../../core/element/localize.js';
import '../../../button/index.js';
import '../../../menu/index.js';
import type { Setting, Value } from './settings.js';

/** Asks until the answer can be used, or the user cancels. */
async function askFor(host: Element, { label, other }: Setting): Promise<Value | undefined> {
  const { MessageBox } = await import('../../../message-box/index.js');
  const { question, parse } = other!;
  let text = await MessageBox.prompt(question, { heading: label });
  while (text !== null && parse(text) === undefined) {
    const refusal = say(host, '“{text}” cannot be used.', { text });
    text = await MessageBox.prompt(`${refusal} ${question}`, { heading: label, value: text });
  }
  return text === null ? undefined : parse(text);
}

/** `change` gets nothing for "Automatic", which is offered once the option `isStated`. */
export function settingMenu(
  host: Element,
  setting: Setting,
  isStated: boolean,
  change: (value: Value | undefined) => void,
): TemplateResult {
  const { option, label, value, choices, nameOf, hintOf, other } = setting;
  const automatic = say(host, 'Automatic');
  // The page has no use for a choice from a menu that it does not know of.
  const onSelect = (act: () => unknown) => (event: Event) => {
    event.stopPropagation();
    act();
  };
  const choose = (choice: Value): unknown => choice !== value && change(choice);
  async function chooseOther(): Promise<void> {
    const choice = await askFor(host, setting);
    if (choice !== undefined) choose(choice);
  }
  const item = (choice: Value): TemplateResult => {
    const hint = hintOf?.(choice);
    return html`
      <mu-menu-item
        type="radio"
        .checked=${live(choice === value)}
        @mu-select=${onSelect(() => choose(choice))}
      >
        <bdi>${nameOf(choice)}</bdi> ${hint ? html`<bdi class="file-hint">${hint}</bdi>` : nothing}
      </mu-menu-item>
    `;
  };
  return html`
    <mu-button part="file-setting file-${option === 'headerLine' ? 'header-line' : option}" variant="plain">
      <span part="file-setting-label">${label}</span>
      <bdi part="file-setting-value">${value === undefined ? automatic : nameOf(value)}</bdi>
      <mu-menu slot="menu" label=${label}>
        ${choices.map(item)} ${other || isStated ? html`<mu-separator></mu-separator>` : nothing}
        ${other ? html`<mu-menu-item @mu-select=${onSelect(chooseOther)}>${say(host, 'Other…')}</mu-menu-item>` : nothing}
        ${isStated ? html`<mu-menu-item @mu-select=${onSelect(() => change(undefined))}>${automatic}</mu-menu-item>` : nothing}
      </mu-menu>
    </mu-button>
  `;
}
