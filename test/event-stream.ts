/** Opens /api/stream. `next(name)` waits for the next event of that name, skipping others. */
export async function openStream(client, query) {
  const closing = new AbortController();
  const response = await fetch(`${process.env.TEST_SERVER_URL}/api/stream?${query}`, {
    headers: { cookie: client.cookie(), ...client.headers },
    signal: closing.signal,
  });
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  let unread = "";

  async function readMore(awaited) {
    const { done, value } = await reader.read();
    if (done) throw new Error(`The stream ended before ${awaited}`);
    unread += value;
  }

  async function next(name) {
    for (;;) {
      const found = new RegExp(`event: ${name}\ndata: (.*)\n\n`).exec(unread);
      if (found) {
        unread = unread.slice(found.index + found[0].length);
        return JSON.parse(found[1]);
      }
      await readMore(`a ${name} event`);
    }
  }

  /** All that is unread, once it satisfies `isComplete`. */
  async function textUntil(isComplete) {
    while (!isComplete(unread)) await readMore("all its events");
    return unread;
  }

  return { response, next, textUntil, close: () => closing.abort() };
}
