// The wrappers that the package offers but does not use, and so need not load.
import type { Cancelable } from './wrappers.js';

type Timer = ReturnType<typeof setTimeout>;

/** Calls `fn` at once, then at most every `ms`. The last call is never dropped. */
export function throttled<Args extends unknown[], This = unknown>(
  fn: (this: This, ...args: Args) => unknown,
  ms: number,
): Cancelable<Args, void, This> {
  let timer: Timer | undefined;
  let waiting: (() => unknown) | undefined;
  function runWaiting(): void {
    const call = waiting;
    waiting = undefined;
    timer = call && setTimeout(runWaiting, ms);
    call?.();
  }
  function wrapper(this: This, ...args: Args): void {
    waiting = () => fn.apply(this, args);
    if (timer === undefined) runWaiting();
  }
  function cancel(): void {
    clearTimeout(timer);
    timer = waiting = undefined;
  }
  return Object.assign(wrapper, { cancel });
}

/** Calls `guard` first, and `fn` unless the guard returns `false`. `cancel` takes the guard away. */
export function interceptor<Args extends unknown[], Result, This = unknown>(
  fn: (this: This, ...args: Args) => Result,
  guard: (this: This, ...args: Args) => unknown,
): Cancelable<Args, Result | undefined, This> {
  let active = true;
  function wrapper(this: This, ...args: Args): Result | undefined {
    return active && guard.apply(this, args) === false ? undefined : fn.apply(this, args);
  }
  return Object.assign(wrapper, { cancel: () => void (active = false) });
}

/** Calls `fn`, then `after`, and returns the result of `fn`. `cancel` takes `after` away. */
export function sequence<Args extends unknown[], Result, This = unknown>(
  fn: (this: This, ...args: Args) => Result,
  after: (this: This, ...args: Args) => unknown,
): Cancelable<Args, Result, This> {
  let active = true;
  function wrapper(this: This, ...args: Args): Result {
    const result = fn.apply(this, args);
    if (active) after.apply(this, args);
    return result;
  }
  return Object.assign(wrapper, { cancel: () => void (active = false) });
}
