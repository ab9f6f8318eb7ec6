import { sameCell } from '../../core/data/fields/field.js';
import { runValidator, type ValidatorConfig, type Verdict } from '../../core/data/fields/validators.js';
import type { Model } from '../../core/data/model/model.js';
import { messageOf } from '../../core/events/report.js';
import type { Words } from '../../core/language/words.js';

// Declared as a method, so that a validator may name the type of value it expects.
interface Signatures {
  later(value: unknown, record: Model): Promise<Verdict>;
}

/** Any of a model's validators, or a function that answers later. */
export type FieldValidator = ValidatorConfig | Signatures['later'];

interface Answer {
  value: unknown;
  record?: Model;
  /** A late answer is kept, and may be wanted in another language. */
  message?: (words: Words) => string | undefined;
  failed?: boolean;
  waiting?: Promise<void>;
}

/** Runs a field's validators. One that answers later is asked once for a value; older answers are dropped. */
export class ValidatorRun {
  /** Settles when the validator that is holding up the verdict has answered, or no longer matters. */
  pending: Promise<void> | undefined;
  readonly #answers = new Map<FieldValidator, Answer>();
  readonly #onAnswer: () => void;
  #awaited: Answer | undefined;
  #release: (() => void) | undefined;

  constructor(onAnswer: () => void) {
    this.#onAnswer = onAnswer;
  }

  /** The first message. It stops at a validator that has not answered. */
  check(
    validators: readonly FieldValidator[],
    value: unknown,
    record: Model | undefined,
    words: Words,
    fieldMessage?: string,
  ): string | undefined {
    let answer: Answer | undefined;
    let message: string | undefined;
    for (const validator of validators) {
      answer = this.#ask(validator, value, record as Model, words, fieldMessage);
      message = answer.message?.(words);
      if (message || answer.waiting) break;
    }
    const awaited = answer?.waiting && answer;
    if (awaited !== this.#awaited) {
      this.#release?.();
      this.#awaited = awaited;
      this.pending =
        awaited && new Promise((resolve) => void awaited.waiting?.then((this.#release = resolve)));
    }
    return message;
  }

  /** Lets a validator that could not reach its server be asked again. */
  forgetFailures(): void {
    for (const [validator, { failed }] of this.#answers) if (failed) this.#answers.delete(validator);
  }

  #ask(
    validator: FieldValidator,
    value: unknown,
    record: Model,
    words: Words,
    fieldMessage?: string,
  ): Answer {
    const known = this.#answers.get(validator);
    // A form makes a new copy of its record at each edit, which matters only to a validator that takes it.
    const takesValueOnly = typeof validator === 'function' && validator.length === 1;
    const isSameRecord = takesValueOnly ? known?.record?.id === record?.id : known?.record === record;
    if (known && isSameRecord && sameCell(known.value, value)) return known;
    const answer: Answer = { value, record };
    const call = (): Verdict => {
      const verdict = (validator as Signatures['later'])(value, record);
      if (!(verdict instanceof Promise)) return verdict;
      this.#answers.set(validator, answer);
      answer.waiting = this.#await(verdict, answer, record);
    };
    const message = runValidator(
      typeof validator === 'function' ? call : validator,
      value,
      record,
      words,
      fieldMessage,
    );
    answer.message = () => message;
    return answer;
  }

  async #await(later: Promise<Verdict>, answer: Answer, record: Model): Promise<void> {
    try {
      const verdict = await later;
      answer.message = (words) => runValidator(() => verdict, answer.value, record, words);
    } catch (error) {
      answer.message = (words) => words('Could not be checked: {cause}', { cause: messageOf(error) });
      answer.failed = true;
    }
    answer.waiting = undefined;
    this.#onAnswer();
  }
}
