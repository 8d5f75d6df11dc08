import { expect, test } from "vitest";
import { stancesOf } from "@/lib/domain/coursework/stances";
import { Decimal } from "@/lib/domain/money/decimal";
import { keptStances } from "./kept-stances";

const trade = (timeMs, ticker, cost): never =>
  ({
    ...{ timeMs, ticker, cash: new Decimal(-cost) },
    ...{ cost: new Decimal(cost), quantity: new Decimal(cost) },
  }) as never;
const kinds = (isFund) => () => ({ industryId: null, isFund, isBroadFund: false, isBonds: false });
const noWallTime = () => undefined;

test("kept stances are the fresh ones after a posting is added or backdated, or a kind changes", () => {
  const [a, b, c, early] = [
    trade(1, "A", 5),
    trade(3, "B", 7),
    trade(4, "A", -5),
    trade(2, "B", 1),
  ];
  const read = (postings, isFund = false) => {
    const stances = keptStances({ postings, tickers: ["A", "B"] }, kinds(isFund), noWallTime);
    expect(stances).toEqual(stancesOf(postings, kinds(isFund), noWallTime));
    return stances;
  };
  const afterB = read([a, b])[2];
  expect(read([a, b, c])[2]).toBe(afterB);
  read([a, early, b, c]);
  read([a, early]);
  read([a, early, b], true);
});
