// No peer's default text order is the locale's. One shared collator is the fastest standard way to get it.
export const compareText = new Intl.Collator('en-US').compare;
