/**
 * For browser tests: a URL on the test server that gives the replies in turn, and then the last again.
 * A reply is `{ status, type, body, hold }`; a held one waits for `release`.
 */
export async function serve(...replies) {
  const id = crypto.randomUUID().replaceAll('-', '');
  await fetch(`/__script/${id}`, { method: 'POST', body: JSON.stringify(replies) });
  return {
    url: `/__replies/${id}`,
    requests: async () => (await fetch(`/__requests/${id}`)).json(),
    release: () => fetch(`/__release/${id}`),
  };
}
