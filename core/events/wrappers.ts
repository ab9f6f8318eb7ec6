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
