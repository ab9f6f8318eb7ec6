import type { FieldError } from '../../core/data/model/validation.js';

interface Details {
  status?: number;
  reply?: unknown;
  errors?: readonly FieldError[];
  cause?: unknown;
}

/** What a form's `load` and `submit` reject with. */
export class FormError extends Error {
  override name = 'FormError';
  /**
   * - `client`: the form is invalid, and nothing was sent.
   * - `connect`: no reply came, or one with an error status that names no field.
   * - `server`: the server refused a submit, or its reply could not be read.
   * - `load`: the reply to a load was a refusal, or had no data.
   */
  readonly type: 'client' | 'connect' | 'server' | 'load';
  readonly status: number | undefined;
  /** The body of the reply: parsed if it was JSON, otherwise as text. */
  readonly reply: unknown;
  /** An error that is about no one field has `''` as its `field`. */
  readonly errors: readonly FieldError[];

  constructor(type: FormError['type'], message: string, details: Details = {}) {
    super(message, 'cause' in details ? { cause: details.cause } : undefined);
    this.type = type;
    this.status = details.status;
    this.reply = details.reply;
    this.errors = details.errors ?? [];
  }
}
