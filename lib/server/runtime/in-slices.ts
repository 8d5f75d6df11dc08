import { setImmediate } from "node:timers/promises";

const ITEMS_A_SLICE = 1_000;

/** Lets the server answer other requests while a long list is worked through. */
export async function inSlices<Item>(
  items: Iterable<Item>,
  visit: (item: Item) => void,
  itemsASlice = ITEMS_A_SLICE,
): Promise<void> {
  let count = 0;
  for (const item of items) {
    visit(item);
    if (++count % itemsASlice === 0) await setImmediate();
  }
}
