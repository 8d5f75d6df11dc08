import { putOrder, type Book } from "../ledger/book";
import { ZERO, type Decimal } from "../money/decimal";
import { newOrder } from "../orders/new-order";
import { EXITS, type Order } from "../orders/order";
import type { MarketView } from "../prices/market-view";

const EXIT_TERMS = {
  takeProfit: { kind: "LIMIT", origin: "TAKE_PROFIT", level: "limitPrice" },
  stopLoss: { kind: "STOP", origin: "STOP_LOSS", level: "stopPrice" },
} as const;

/** An exit's level from a time on. Null takes the exit away. */
interface Setting {
  atMs: number;
  price: Decimal | null;
}

/** On a delayed feed an exit may have been changed after the price on which its entry filled. */
function settingsOf(entry: Order, exit: (typeof EXITS)[number], filledMs: number): Setting[] {
  const later = entry.amendments.flatMap(({ atMs, changes: { [exit]: price } }) =>
    price === undefined ? [] : { atMs: Math.max(atMs, filledMs), price },
  );
  return [{ atMs: filledMs, price: entry[exit] }, ...later];
}

/** Places a filled bracket's exits. Each change to one counts from its own time. */
export function startExits(book: Book, market: MarketView, entry: Order, filledMs: number): void {
  const { id: parentId, ticker, quantity, userId } = entry;
  const type = entry.type === "BUY" ? "SELL" : "COVER";
  for (const exit of EXITS) {
    const { level, ...terms } = EXIT_TERMS[exit];
    const settings = settingsOf(entry, exit, filledMs).filter(
      // One that was taken away and put back stays.
      ({ price }, at, all) => price ?? at === all.length - 1,
    );
    const [first, ...later] = settings;
    if (!first?.price) continue;
    const amendments = later.flatMap(({ atMs, price }) =>
      price ? { atMs, changes: { [level]: price }, reservedCash: ZERO, addedCash: ZERO } : [],
    );
    const cancelMs = later.find(({ price }) => !price)?.atMs ?? null;
    const order = {
      ...terms,
      type,
      ticker,
      quantity,
      parentId,
      userId,
      [level]: first.price,
    } as const;
    putOrder(book, newOrder(market.newId(), { ...order, amendments, cancelMs }, first.atMs));
  }
}
