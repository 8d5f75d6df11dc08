import { expect, test } from "vitest";
import { goalOf, proposeContract, proposeCount, sharesAtStake, sharesIn } from "./goals";

const chain = ["2020-01-17", "2020-02-21", "2020-03-20"].flatMap((expiry) =>
  ["CALL", "PUT"].flatMap((type) =>
    ["90", "95", "100", "105", "110"].map((strike) => ({ expiry, type, strike, bid: "1" })),
  ),
);
const propose = (goal, offers = chain, day = "2020-01-06") =>
  proposeContract(goal, offers, 101, Date.parse(day));

test.each([
  ["INSURE", "PUT", "95"],
  ["RISE", "CALL", "100"],
  ["FALL", "PUT", "100"],
  ["COVERED_CALL", "CALL", "105"],
  ["SECURED_PUT", "PUT", "95"],
])("%s gets a %s at %s with at least four weeks to run", (goal, type, strike) => {
  expect(propose(goal)).toMatchObject({ type, strike, expiry: "2020-02-21" });
});

test("the last expiry serves where none is far enough, and nothing is written without a bid", () => {
  expect(propose("RISE", chain, "2020-03-10").expiry).toBe("2020-03-20");
  const unwanted = chain.map((offer) => (offer.strike === "105" ? { ...offer, bid: "0" } : offer));
  expect(propose("COVERED_CALL", unwanted).strike).toBe("110");
  expect(propose("RISE", [])).toBeUndefined();
});

test("shares are insured once, and only free ones cover a call", () => {
  const held = (ticker, quantity, availableQuantity = quantity) => ({
    ticker,
    quantity,
    availableQuantity,
  });
  const shares = sharesIn(
    [
      held("X", "450", "250"),
      held("X-202002-P95", "1"),
      held("X-202002-P90", "-1"),
      held("Y-202002-P95", "2"),
    ],
    "X",
  );
  expect(shares).toEqual({ uninsured: 350, free: 250 });
  expect(["INSURE", "COVERED_CALL", "FALL"].map((goal) => proposeCount(goal, shares))).toEqual([
    3, 2, 1,
  ]);
  expect(["INSURE", "COVERED_CALL", "FALL"].map((goal) => sharesAtStake(goal, 2, shares))).toEqual([
    350, 200, 0,
  ]);
  expect(goalOf("BUY", "PUT", shares)).toBe("INSURE");
  expect(goalOf("BUY", "PUT", sharesIn([held("X", "-100", "100")], "X"))).toBe("FALL");
});
