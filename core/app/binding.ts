import { displayText } from '../values/display.js';
import { localeOf } from '../element/localize.js';
import { messageOf, report } from '../events/report.js';
import type { Declaration, Reference } from './bind-syntax.js';
import { targetOf, type Target } from './bind-targets.js';
import { isSame } from './paths.js';
import { Effect, type Track } from './reactive.js';
import type { Scope } from './scope.js';

/** Reports what the work throws, with the element that is at fault. */
export function blaming<Result>(element: Element, work: () => Result): Result | undefined {
  try {
    return work();
  } catch (cause) {
    const tag = `<${element.localName} data-bind="${element.getAttribute('data-bind')}">`;
    report(new Error(`${tag}: ${messageOf(cause)}`, { cause }));
    return undefined;
  }
}

/** Keeps one property of an element and a scope's value alike. */
export class Binding {
  readonly #element: Element;
  readonly #scope: Scope;
  readonly #parts: Declaration['parts'];
  /** Set if the declaration is one reference with no text, whose value then keeps its type. */
  readonly #only: Reference | undefined;
  readonly #target: Target;
  readonly #effect: Effect;
  readonly #life = new AbortController();
  /** The scope's value that the element stands for. It starts as `undefined`, which so leaves the markup alone. */
  #shown: unknown;

  constructor(element: Element, { target, parts }: Declaration, scope: Scope) {
    this.#element = element;
    this.#scope = scope;
    this.#parts = parts;
    this.#only = parts.length === 1 ? (parts[0] as Reference) : undefined;
    this.#target = targetOf(element, target);
    this.#effect = new Effect(this.#only?.path ?? target, (track) =>
      blaming(element, () => this.#show(track)),
    );
    this.#effect.run();
    if (!this.#only || this.#only.isNegated) return;
    for (const type of this.#target.edits?.events ?? [])
      element.addEventListener(type, () => this.publish(type !== 'input'), { signal: this.#life.signal });
  }

  /** Gives the element's value to the scope. If the edit `isFinished`, the element then shows what that made of it. */
  publish(isFinished: boolean): void {
    const { path, isNegated } = this.#only ?? {};
    const value = this.#target.edits?.read();
    if (path === undefined || isNegated || value === undefined || this.#life.signal.aborted) return;
    blaming(this.#element, () => {
      if (this.#scope.isCutOff(path)) return;
      if (!isSame(value, this.#shown)) this.#scope.write(path, value);
      const kept = this.#scope.read(path);
      // Text that a record could not convert reads as null, and stays in the field to be mended.
      const isUnreadable = kept === null && typeof value === 'string';
      this.#shown = isFinished && !isUnreadable ? value : kept;
      this.#effect.schedule();
    });
  }

  /** Writes the value again, for an element that could not take it before. */
  refresh(): void {
    this.#shown = undefined;
    this.#effect.schedule();
  }

  stop(): void {
    this.#effect.stop();
    this.#life.abort();
  }

  #show(track: Track): void {
    const read = ({ path, isNegated }: Reference): unknown => {
      const value = this.#scope.read(path, track);
      return isNegated ? !value : value;
    };
    const textOf = (part: string | Reference): string =>
      typeof part === 'string' ? part : displayText(read(part), { locale: localeOf(this.#element) });
    const value = this.#only ? read(this.#only) : this.#parts.map(textOf).join('');
    if (isSame(value, this.#shown)) return;
    this.#shown = value;
    this.#target.write(value);
  }
}
