/** The item at `turn`, going round the list. */
export function itemAt<Item>(items: readonly Item[], turn: number): Item {
  const item = items[turn % items.length];
  if (item === undefined) throw new RangeError("The list is empty");
  return item;
}

/** Gives the next item at each call. */
export function inRotation<Item>(items: readonly Item[]): () => Item {
  let turn = 0;
  return () => itemAt(items, turn++);
}
