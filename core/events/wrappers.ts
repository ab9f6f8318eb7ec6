type Timer = ReturnType<typeof setTimeout>;

/** A function whose calls that are still waiting can be dropped. */
export type Cancelable<Args extends unknown[], Result = void, This = unknown> = ((
  this: This,
  ...args: Args
) => Result) & { cancel(): void };

/** Calls `fn` once `ms` have passed without another call, with the last arguments. */
export function buffered<Args extends unknown[], This = unknown>(
  fn: (this: This, ...args: Args) => unknown,
  ms: number,
): Cancelable<Args, void, This> {
  let timer: Timer | undefined;
  const cancel = (): void => clearTimeout(timer);
  function wrapper(this: This, ...args: Args): void {
    cancel();
    timer = setTimeout(() => fn.apply(this, args), ms);
  }
  return Object.assign(wrapper, { cancel });
}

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

/** Makes every call to `fn` `ms` later. */
export function delayed<Args extends unknown[], This = unknown>(
  fn: (this: This, ...args: Args) => unknown,
  ms: number,
): Cancelable<Args, void, This> {
  const timers = new Set<Timer>();
  function wrapper(this: This, ...args: Args): void {
    const timer = setTimeout(() => {
      timers.delete(timer);
      fn.apply(this, args);
    }, ms);
    timers.add(timer);
  }
  function cancel(): void {
    for (const timer of timers) clearTimeout(timer);
    timers.clear();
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
