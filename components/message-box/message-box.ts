import { langOf, wordsOf } from '../../core/element/localize.js';
import { activeElement, pathOf } from '../../core/keyboard/focus-order.js';
import type { Words } from '../../core/language/words.js';
import type { BoxContent, MessageBoxButton, MessageBoxElement } from './message-box-element.js';

export interface MessageBoxOptions {
  heading?: string;
  /** The name of a `mu-icon`, such as `info`, `question`, `warning`, `error` or `success`. */
  icon?: string;
  /** The element whose theme, language and direction the box takes. Default: the focused one. */
  owner?: Element;
}

export interface AlertOptions extends MessageBoxOptions {
  okText?: string;
}

export interface ConfirmOptions extends AlertOptions {
  cancelText?: string;
  /** Marks the OK button as destructive, and starts the focus on Cancel. */
  danger?: boolean;
}

export interface PromptOptions extends AlertOptions {
  cancelText?: string;
  value?: string;
  placeholder?: string;
  multiline?: boolean;
}

export interface MessageBoxShowOptions extends MessageBoxOptions {
  buttons: readonly (MessageBoxButton | string)[];
  /** Whether Escape and the close button dismiss it. Default: `true`. */
  closable?: boolean;
}

export interface ProgressOptions extends MessageBoxOptions {
  /** Adds a Cancel button, and lets Escape cancel. */
  cancelable?: boolean;
}

export interface ProgressBox {
  /** `value` is from 0 to 1. Without one, the bar shows only that work goes on. */
  update(value?: number, text?: string): void;
  close(): void;
  /** Resolves to `true` after `close()`, and to `false` if the user cancelled. */
  readonly closed: Promise<boolean>;
  /** Aborts if the user cancels. */
  readonly signal: AbortSignal;
}

/** The box goes in the body, where it is never hidden, and so has to be told what the owner inherits. */
function matchOwner(box: HTMLElement, owner: Element): void {
  const path = pathOf(owner).filter((each) => !each.matches('html, body'));
  for (const name of ['data-mu-theme', 'data-mu-density']) {
    const value = path.find((each) => each.hasAttribute(name))?.getAttribute(name);
    if (value) box.setAttribute(name, value);
  }
  const [own, page] = [getComputedStyle(owner), getComputedStyle(document.body)];
  if (own.colorScheme !== page.colorScheme) box.style.colorScheme = own.colorScheme;
  if (own.direction !== page.direction) box.dir = own.direction;
  const lang = langOf(owner);
  if (lang !== langOf(document.body)) box.lang = lang ?? '';
}

function open(
  message: string,
  options: MessageBoxOptions,
  describe: (words: Words) => Partial<BoxContent> & { heading: string },
): MessageBoxElement {
  const box = document.createElement('mu-message-box') as MessageBoxElement;
  const owner = options.owner ?? activeElement() ?? document.body;
  matchOwner(box, owner);
  const content = describe(wordsOf(owner));
  const { heading = content.heading, icon = content.icon } = options;
  box.content = { buttons: [], closable: true, ...content, heading, icon, message: String(message ?? '') };
  box.addController({
    // The language may change, or finish loading, while the box is open.
    hostUpdate() {
      const { heading, buttons = [] } = describe(wordsOf(box));
      box.content = { ...box.content, heading: options.heading ?? heading, buttons };
    },
  });
  return document.body.appendChild(box);
}

const ok = (words: Words, { okText, danger }: ConfirmOptions): MessageBoxButton => ({
  text: okText ?? words('OK'),
  value: 'ok',
  variant: danger ? 'danger' : 'primary',
});

const cancel = (words: Words, { cancelText, danger }: ConfirmOptions): MessageBoxButton => ({
  text: cancelText ?? words('Cancel'),
  value: 'cancel',
  autofocus: danger,
});

/** Modal questions and messages. Several can be open at once, the newest in front. */
export const MessageBox = {
  async alert(message: string, options: AlertOptions = {}): Promise<void> {
    await open(message, options, (words) => ({
      heading: words('Message'),
      icon: 'info',
      buttons: [ok(words, options)],
    })).closed;
  },

  async confirm(message: string, options: ConfirmOptions = {}): Promise<boolean> {
    const box = open(message, options, (words) => ({
      heading: words('Confirm'),
      icon: options.danger ? 'warning' : 'question',
      buttons: [cancel(words, options), ok(words, options)],
    }));
    return (await box.closed) === 'ok';
  },

  /** Resolves to the text, or to `null` if the user cancelled. */
  async prompt(message: string, options: PromptOptions = {}): Promise<string | null> {
    const box = open(message, options, (words) => ({
      heading: words('Question'),
      input: options,
      buttons: [cancel(words, options), ok(words, options)],
    }));
    return (await box.closed) === 'ok' ? box.text : null;
  },

  /** Resolves to the value of the chosen button, or to `null` if the user dismissed the box. */
  async show(message: string, options: MessageBoxShowOptions): Promise<string | null> {
    const given = Array.isArray(options?.buttons)
      ? (options.buttons as MessageBoxShowOptions['buttons'])
      : [];
    const buttons = given.map((button) => (typeof button === 'string' ? { text: button } : button));
    if (buttons.length === 0 || !buttons.every((button) => button?.text))
      throw new TypeError(
        "MessageBox.show() needs buttons, each with a text, as in { buttons: ['Yes', 'No'] }.",
      );
    return open(message, options, (words) => ({
      heading: words('Message'),
      buttons,
      closable: options.closable ?? true,
    })).closed;
  },

  progress(message: string, options: ProgressOptions = {}): ProgressBox {
    const { cancelable = false } = options;
    const box = open(message, options, (words) => ({
      heading: words('Please wait'),
      progress: {},
      closable: cancelable,
      buttons: cancelable ? [cancel(words, {})] : [],
    }));
    const cancellation = new AbortController();
    return {
      update(value, text = box.content.progress?.text) {
        box.content = {
          ...box.content,
          progress: { value: Number.isFinite(value) ? value : undefined, text },
        };
      },
      close: () => box.finish('ok'),
      closed: box.closed.then((button) => {
        if (button !== 'ok') cancellation.abort();
        return button === 'ok';
      }),
      signal: cancellation.signal,
    };
  },
};
