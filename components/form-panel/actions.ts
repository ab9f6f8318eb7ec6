import { DataError, UNCONFIRMED } from '../../core/base/data-error.js';
import { hasProxy } from '../../core/data/access/drafts.js';
import type { FieldError } from '../../core/data/model/validation.js';
import { fire } from '../../core/element/fire.js';
import { say, sayFailure, wordsOf } from '../../core/element/localize.js';
import { messageOf } from '../../core/events/report.js';
import { failureText } from '../../core/language/failures.js';
import type { Binding } from './binding.js';
import { hasFile, type Control } from './control.js';
import { watchEdits } from './edits.js';
import { nameOfPath, placeOf } from './error-places.js';
import { FormError } from './form-error.js';
import type { FormPanel } from './form-panel.js';
import { EXT_DATE, paramsOf, type FormRequest } from './request.js';

type Transport = typeof import('./transport.js');

interface Loading {
  controller: AbortController;
  outcome?: Promise<unknown>;
}

/** A message on the form itself. One about a control goes when that is edited. */
export interface Notice {
  /** Asked at each render, since the language may change. */
  text: () => string;
  control?: Control;
}

/** Runs a form's loads and submits, and puts their failures where the user sees them. */
export class Actions {
  notices: readonly Notice[] = [];
  /** What the form says while it waits for its server. */
  waitText: (() => string) | undefined;
  /** Whether the record holds values that its server refused. */
  hasUnsavedRecord = false;
  readonly #host: FormPanel;
  readonly #binding: Binding;
  #submitting: Promise<unknown> | undefined;
  #loading: Loading | undefined;
  #waits = 0;
  /** Goes up when the form turns to other data, which a late reply must then leave alone. */
  #subject = 0;

  constructor(host: FormPanel, binding: Binding) {
    this.#host = host;
    this.#binding = binding;
  }

  startAfresh(): void {
    this.#subject++;
    this.#loading?.controller.abort();
    this.hasUnsavedRecord = false;
    this.tell([]);
  }

  tell(notices: readonly Notice[]): void {
    this.notices = notices;
    this.#host.requestUpdate();
  }

  /** Waits for async validators, shows every error, and focuses the first. */
  async validate(): Promise<FieldError[]> {
    const binding = this.#binding;
    this.tell([]);
    binding.recalculate();
    for (const control of binding.controls) {
      control.clearError();
      control.recordField?.forgetRefusals?.();
    }
    await Promise.all(binding.controls.map((control) => control.validate()));
    const invalid = binding.controls.filter(({ problem }) => problem);
    await this.#show(
      invalid.map((control) => {
        const { problem } = control;
        return { control, text: () => control.problem || problem };
      }),
      true,
    );
    return invalid.map(({ name, problem }) => ({ field: name, message: problem }));
  }

  submit(request: FormRequest): Promise<unknown> {
    return (this.#submitting ??= this.#submit(request).finally(() => (this.#submitting = undefined)));
  }

  /** A load that a newer one overtakes settles as that one does. */
  load(request: FormRequest): Promise<unknown> {
    this.startAfresh();
    const subject = this.#subject;
    const own = (this.#loading = { controller: new AbortController() } as Loading);
    const signal = AbortSignal.any([own.controller.signal, ...(request.signal ? [request.signal] : [])]);
    const run = async (): Promise<unknown> => {
      const text = (): string => request.waitText ?? say(this.#host, 'Loading…');
      const keepingEdits = watchEdits(this.#binding.controls);
      const { reply, values } = await this.#wait('load', request, text, ({ load }) =>
        load({ ...request, signal }, this.#binding.model),
      );
      if (subject !== this.#subject)
        throw new FormError('connect', 'The form has turned to other data.', { reply });
      keepingEdits(() => this.#binding.loadData(values, request.dialect && EXT_DATE));
      this.#host.review();
      fire(this.#host, 'mu-form-load', { reply });
      return reply;
    };
    return (own.outcome = run().catch((error) =>
      this.#loading === own ? Promise.reject(error) : this.#loading?.outcome,
    ));
  }

  async #submit(request: FormRequest): Promise<unknown> {
    const [host, binding, subject] = [this.#host, this.#binding, this.#subject];
    const errors = await this.validate();
    if (subject !== this.#subject) throw new FormError('client', 'The form has turned to other data.');
    if (errors.length > 0) {
      const error = new FormError('client', 'The form is not valid.', { errors });
      fire(host, 'mu-form-error', { error });
      throw error;
    }
    const { values, record } = binding;
    if (!fire(host, 'mu-before-submit', { values })) return undefined;

    const text = (): string => request.waitText ?? say(host, 'Saving…');
    const isRemote = Boolean(request.url ?? request.api?.submit ?? request.connection?.defaults.url);
    let reply: unknown;
    let saved: Record<string, unknown> | undefined;
    let keepingEdits = (apply: () => void): void => apply();
    if (isRemote) {
      await this.#wait('submit', request, text, async ({ submit, savedValues }) => {
        if (subject !== this.#subject) throw new FormError('client', 'The form has turned to other data.');
        keepingEdits = watchEdits(binding.controls);
        reply = await submit(binding.active, request);
        saved = savedValues(reply, binding.model?.idProperty);
      });
    } else if (record) {
      if (hasProxy(record) && hasFile(binding.active))
        throw new DataError(
          'config',
          "A record's proxy cannot upload a file. Give the form a url or api.submit.",
        );
      host.updateRecord();
      if (hasProxy(record)) {
        this.hasUnsavedRecord = true;
        keepingEdits = watchEdits(binding.controls);
        const params = paramsOf(request);
        await this.#wait('submit', request, text, () => record.save({ params, signal: request.signal }));
      }
    }

    if (subject === this.#subject) {
      this.hasUnsavedRecord = false;
      keepingEdits(() => {
        if (request.resetOnSuccess) host.reset();
        else if (record && !isRemote) binding.loadRecord(record);
        else {
          binding.settle();
          if (saved) binding.loadData(saved, request.dialect && EXT_DATE);
        }
      });
      host.review();
    }
    fire(host, 'mu-submit', { values, reply });
    return reply;
  }

  /** Masks the form during the work, and shows its failure. */
  async #wait<Result>(
    action: 'load' | 'submit',
    request: FormRequest,
    text: () => string,
    work: (transport: Transport) => Promise<Result>,
  ): Promise<Result> {
    const subject = this.#subject;
    let transport: Transport | undefined;
    let failure: unknown;
    this.#waits++;
    this.waitText = text;
    this.#host.requestUpdate();
    try {
      return await work((transport = await import('./transport.js')));
    } catch (cause) {
      failure =
        transport?.toFormError(cause, action, request) ??
        new FormError('connect', messageOf(cause), { cause });
    } finally {
      if (--this.#waits === 0) this.waitText = undefined;
      this.#host.requestUpdate();
      // The focus goes back first, so that a field keeps its caret when the reply changes its text.
      if (this.#host.hasUpdated) await this.#host.updateComplete;
    }
    if (subject === this.#subject) await this.#showFailure(failure, action);
    const isOvertaken = action === 'load' && subject !== this.#subject;
    if (failure instanceof FormError && !isOvertaken) fire(this.#host, 'mu-form-error', { error: failure });
    throw failure;
  }

  async #showFailure(failure: unknown, action: 'load' | 'submit'): Promise<void> {
    const { errors = [], cause } = failure instanceof FormError ? failure : {};
    if (cause instanceof DataError && cause.kind === 'abort') return;
    const host = this.#host;
    const byField = errors.filter(({ field }) => field);
    const notices = byField.map(({ field, message }): Notice => {
      const { control, rest = [] } = placeOf(field, this.#binding.controls) ?? {};
      if (control && rest.length === 0) return { control, text: () => message };
      control?.recordField?.noteRefusal?.(rest, message);
      return { control, text: () => `${nameOfPath(field, wordsOf(host), control, rest)}: ${message}` };
    });
    const { reason, kind } = cause instanceof DataError ? cause : ({} as Partial<DataError>);
    const general = (): string => {
      // The message of a reply that cannot be read quotes its URL and its text.
      if (kind === 'parse' && !messageOf(failure).endsWith(UNCONFIRMED))
        return say(host, "The server's reply could not be read.");
      // A load that fails for no stated reason is worded as a store's is.
      return action === 'load' && !reason ? sayFailure(host, failure) : failureText(failure, wordsOf(host));
    };
    if (errors.length === 0) notices.push({ text: general });
    else if (reason) notices.unshift({ text: () => reason });
    await this.#show(notices, false);
  }

  /** `areOwn` says that the controls know the messages already. */
  async #show(notices: readonly Notice[], areOwn: boolean): Promise<void> {
    if (notices.length === 0) return;
    const left = notices.filter(({ control }) => !control);
    const faulty = this.#binding.controls.filter((each) => notices.some(({ control }) => control === each));
    for (const control of faulty) {
      const text = (): string =>
        notices.flatMap((notice) => (notice.control === control ? notice.text() : [])).join(' ');
      if (!control.showError(areOwn ? undefined : text()))
        left.push({ control, text: () => `${control.label}: ${text()}` });
    }
    this.tell(left);
    // Nothing under the mask can take the focus.
    await this.#host.updateComplete;
    const hasFocus = faulty.some(({ element }) => (element.focus(), element.matches(':focus-within')));
    if (!hasFocus) this.#host.renderRoot?.querySelector<HTMLElement>('[part=error]')?.focus();
  }
}
