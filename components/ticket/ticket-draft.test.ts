import { expect, test } from "vitest";
import { EMPTY_DRAFT, termsOf } from "./ticket-draft";

const typed = {
  ...EMPTY_DRAFT,
  limitPrice: "95",
  stopPrice: "99",
  stopLoss: "90",
  timeInForce: "DAY",
};

test("an order carries only the levels that its kind and side show", () => {
  expect(termsOf({ ...typed, kind: "LIMIT" })).toEqual({
    type: "BUY",
    kind: "LIMIT",
    timeInForce: "DAY",
    limitPrice: "95",
    stopLoss: "90",
  });
  expect(termsOf({ ...typed, type: "SELL" })).toEqual({
    type: "SELL",
    kind: "MARKET",
    timeInForce: "GTC",
  });
});
