import fc from "fast-check";
import { newGameSchema } from "@/lib/contract/new-game";
import { LEVELS_OF_KIND, newOrderSchema } from "@/lib/contract/orders";
import { validObjects, validValues } from "./values-of-schema";

const some = (...values) => fc.constantFrom(...values);
const DAY_MS = 86_400_000;

/** Rows for `priceFile`, in any century, with gaps, leaps, dividends and splits. */
const histories = fc
  .tuple(
    some("1800-01-01", "1969-12-29", "2020-01-01", "2020-01-01"),
    fc.array(
      fc.record({
        gapDays: some(1, 1, 1, 3, 400),
        price: some("0.000001", "0.01", "1", "10", "10", "11", "999999999"),
        dividend: some(0, 0, 0, 0, "0.000001", "999999"),
        split: some(1, 1, 1, 1, "0.001", "1.5", "1000"),
      }),
      { minLength: 3, maxLength: 9, size: "max" },
    ),
  )
  .map(([first, days]) => {
    let timeMs = Date.parse(first);
    return days.map(({ gapDays, price, dividend, split }) => {
      const day = new Date(timeMs).toISOString().slice(0, 10);
      timeMs += gapDays * DAY_MS;
      return [day, price, price, price, price, 1000, dividend, split].join();
    });
  });

const RULES = newGameSchema.shape;
const rules = fc.record({
  ...Object.fromEntries(
    ["execution", "rankBy", "blind", "allowFractions"].map((name) => [
      name,
      validValues(RULES[name], []),
    ]),
  ),
  currency: some("USD", "JPY", "CHF"),
  startingCash: fc.oneof(validValues(RULES.startingCash, []), some("1000000000000")),
  commission: fc.oneof(some(0), validValues(RULES.commission, [])),
  commissionPercent: validValues(RULES.commissionPercent, []),
  allowShort: some(true),
});

const amounts = (name) => validValues(newOrderSchema.shape[name], []).filter(Boolean);
const orders = some("MARKET", "MARKET", ...Object.keys(LEVELS_OF_KIND)).chain((kind) =>
  fc
    .record({
      kind: some(kind),
      type: some("BUY", "BUY", "SHORT", "SHORT", "SELL", "COVER"),
      quantity: fc.oneof(some(1, 1000, 1_000_000_000), amounts("quantity")),
      ticker: some("X"),
      ...Object.fromEntries(LEVELS_OF_KIND[kind].map((level) => [level, amounts(level)])),
    })
    .chain((order) => fc.oneof(fc.constant(order), validObjects(newOrderSchema, order, ["X"], 2))),
);

/** A replay at the limits of its data and rules, and the orders of each of its days. */
export const oddGames = fc.record({
  rows: histories,
  indexRows: histories,
  /** X is in Swiss francs, and these are a euro's price in francs and in any other currency. */
  rates: fc.array(some("0.0001", "1", "1", "1.5", "100000"), { minLength: 2, maxLength: 2 }),
  rules,
  alertPrice: amounts("limitPrice"),
  cashChange: fc.record({
    type: some("ADD", "REMOVE"),
    amount: validValues(RULES.startingCash, []),
  }),
  days: fc.array(fc.array(orders, { minLength: 3, maxLength: 3 }), { minLength: 4, maxLength: 4 }),
});

const ABSURD_IDS = [
  ...[
    "X-000001-C1",
    "X-999912-P100",
    "X-180001-P0",
    "X-202001-C999999999.99999999",
    "X-202001-P0.00000001",
  ],
  ...["X-202001-C10-99", "X-202001-C10-202001-C10", "^I-202001-C10", "GOV10Y2050-205003-C100"],
  ...["GOV0Y0000", "GOV30Y9999", "GOV02Y2050", "GOV2Y2049"],
];

/** One of those with options, or an economy with bonds too. An order's `pick` becomes its ticker on its day. */
export const oddDerivedGames = (onEconomy: boolean) =>
  fc
    .tuple(
      oddGames,
      fc.array(
        fc.record({
          type: some("BUY", "BUY", "SHORT", "SHORT", "SELL", "COVER"),
          quantity: some(1, 1, 1, 1000, 1_000_000_000, "0.5"),
          limitPrice: fc.oneof(some(undefined), amounts("limitPrice")),
          pick: some("CALL", "CALL", "PUT", "PUT", "GOV2Y2050"),
        }),
        { minLength: 16, maxLength: 16 },
      ),
    )
    .map(([odd, picks]) => ({
      ...odd,
      onEconomy,
      absurdIds: ABSURD_IDS,
      // Options need daily bars.
      rows: odd.rows.map((row, at) => `2020-01-${13 + at}${row.slice(10)}`),
      rules: {
        ...odd.rules,
        allowOptions: true,
        ...(onEconomy && { allowBonds: true, blind: false, currency: "USD" }),
      },
      days: odd.days.map((orders, day) => [
        // So that something is held through whatever follows.
        ...(day === 0 ? [{ type: "BUY", kind: "MARKET", quantity: 1, pick: "PUT" }] : []),
        ...picks
          .slice(4 * day, 4 * day + 4)
          .map((order) => ({ ...order, kind: order.limitPrice ? "LIMIT" : "MARKET" })),
        ...orders,
      ]),
    }));
