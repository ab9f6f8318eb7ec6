/** For Node tests: a list that gains the message of each error that is reported during the test `t`. */
export function reportedIn(t) {
  const messages = [];
  t.mock.method(console, 'error', (error) => messages.push(error.message));
  return messages;
}
