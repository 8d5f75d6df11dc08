/** FNV-1a. */
function hashOf(text: string): number {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return hash;
}

/** Numbers from 0 up to 1 that depend on the seed alone (SplitMix32). Not for secrets. */
export function seededRandom(seed: string): () => number {
  let state = hashOf(seed);
  return () => {
    state = (state + 0x9e3779b9) | 0;
    let mixed = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
    mixed = Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97);
    return ((mixed ^ (mixed >>> 15)) >>> 0) / 2 ** 32;
  };
}

/** Up to `size` of the ids. Each has its own lot, so one more id displaces at most one other. */
export function seededSample<Id extends string>(
  ids: readonly Id[],
  size: number,
  seed: string,
): Id[] {
  return ids
    .map((id) => ({ id, lot: seededRandom(`${seed} ${id}`)() }))
    .sort((a, b) => a.lot - b.lot)
    .slice(0, size)
    .map(({ id }) => id);
}
