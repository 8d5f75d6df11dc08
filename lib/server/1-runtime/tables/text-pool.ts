const MAX_SLOTS = 2 ** 17;
const CHARACTERS_A_SLOT = 16;

export type TextPool = (source: string, start: number, end: number) => string;

/**
 * Cuts a text out of `source`, and mostly gives equal texts as one string, because dates, tickers and
 * prices recur all through a file. Unlike a Map, it finds a text without making it first.
 */
export function textPool(fileLength: number): TextPool {
  const size = Math.min(MAX_SLOTS, 2 ** Math.ceil(Math.log2(1 + fileLength / CHARACTERS_A_SLOT)));
  const slots = new Array<string>(size).fill("");
  return (source, start, end) => {
    let hash = 0;
    for (let at = start; at < end; at++) hash = (Math.imul(hash, 31) + source.charCodeAt(at)) | 0;
    const slot = hash & (size - 1);
    const known = slots[slot] ?? "";
    if (known.length === end - start && source.startsWith(known, start)) return known;
    return (slots[slot] = source.slice(start, end));
  };
}
