/** Opens /api/stream. `next(name)` waits for the next event of that name, skipping others. */
export async function openStream(client, query) {
  const closing = new AbortController();
  const response = await fetch(`${process.env.TEST_SERVER_URL}/api/stream?${query}`, {
    headers: { cookie: client.cookie() },
    signal: closing.signal,
  });
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  let unread = "";

  async function next(name) {
    for (;;) {
      const found = new RegExp(`event: ${name}\ndata: (.*)\n\n`).exec(unread);
      if (found) {
        unread = unread.slice(found.index + found[0].length);
        return JSON.parse(found[1]);
      }
      const { done, value } = await reader.read();
      if (done) throw new Error(`The stream ended before a ${name} event`);
      unread += value;
    }
  }

  return { response, next, close: () => closing.abort() };
}
