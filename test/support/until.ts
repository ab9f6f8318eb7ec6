/** Waits for a condition, and returns its value. */
export async function until(condition, timeout = 30_000) {
  const deadline = Date.now() + timeout;
  for (;;) {
    const value = await condition();
    if (value) return value;
    if (Date.now() > deadline) throw new Error(`Never became true: ${condition}`);
    await new Promise((resolve) => setTimeout(resolve, 5));
  }
}

/** What `read` gives once that is `expected`, or else at the deadline. Asserting on it shows the difference. */
export async function awaited(read, expected, timeout?) {
  await until(async () => JSON.stringify(await read()) === JSON.stringify(expected), timeout).catch(() => {});
  return read();
}
