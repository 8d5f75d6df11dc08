const MAX_TEXTS = 100_000;

/** Gives equal texts as one string, because dates, tickers and prices recur all through a file. */
export function textPool(): (text: string) => string {
  const pool = new Map<string, string>();
  return (text) => {
    const known = pool.get(text);
    if (known !== undefined) return known;
    if (pool.size < MAX_TEXTS) pool.set(text, text);
    return text;
  };
}
