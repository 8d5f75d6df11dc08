import { Pacer } from "./pacer";

/** One for all lists, so that many short ones in a row are paced as one long one is. */
const pacer = new Pacer();

/** Lets the server answer other requests while a list is worked through. */
export async function inSlices<Item>(
  items: Iterable<Item>,
  visit: (item: Item) => void,
): Promise<void> {
  for (const item of items) {
    visit(item);
    if (pacer.isDue) await pacer.rest();
  }
}
