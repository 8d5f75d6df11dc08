import { Pacer } from "./pacer";

/** Reading the clock costs about as much as a cheap visit. */
const ITEMS_A_CLOCK_READING = 16;

/** One for all lists, so that many short ones in a row are paced as one long one is. */
const pacer = new Pacer();

/** For one of many short pieces of work, which would add up if they all ran in one turn. */
export async function restIfDue(): Promise<void> {
  if (pacer.isDue) await pacer.rest();
}

/** Lets the server answer other requests while a list is worked through. */
export async function inSlices<Item>(
  items: Iterable<Item>,
  visit: (item: Item) => void,
): Promise<void> {
  let count = 0;
  for (const item of items) {
    visit(item);
    if (count++ % ITEMS_A_CLOCK_READING === 0 && pacer.isDue) await pacer.rest();
  }
}

/** Runs a calculation that yields wherever it may be interrupted. */
export async function finishInSlices<Result>(work: Generator<unknown, Result>): Promise<Result> {
  for (;;) {
    const step = work.next();
    if (pacer.isDue) await pacer.rest();
    if (step.done) return step.value;
  }
}
