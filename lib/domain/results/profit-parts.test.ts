import { expect, test } from "vitest";
import { finished } from "@/test/finished";
import { dividend, scenario, split } from "@/test/scenario";
import { profitParts, profitTotalsOf } from "./profit-parts";

function partsOf(play) {
  const { price, currency, dividends, fees } = profitParts(
    play.book,
    play.market,
    finished(profitTotalsOf(play.book.unsaved.postings)),
    play.now(),
  );
  return [price, currency, dividends, fees].map((part) => part.toFixed(2));
}

test("a dollar's rise at the rate paid is price; the rest is currency", () => {
  const play = scenario({ currency: "EUR", price: 150, rate: "0.965", commission: 2 });
  play.trade("BUY", 100);
  play.day(151, { rate: "0.941", ...dividend("1") });
  // Price: 100 × 1 × 0.965. Currency: 15,100 × (0.941 − 0.965).
  expect(partsOf(play)).toEqual(["96.50", "-362.40", "94.10", "-2.00"]);
  play.trade("SELL", 40);
  expect(partsOf(play)).toEqual(["96.50", "-362.40", "94.10", "-4.00"]);
});

test("a short gains when the currency falls", () => {
  const play = scenario({ rate: 2 });
  play.trade("SHORT", 10);
  play.day(100, { rate: "1.5" });
  expect(partsOf(play)).toEqual(["0.00", "500.00", "0.00", "0.00"]);
});

test("a split and its leftover fraction move nothing between the parts", () => {
  const play = scenario({ rate: 2 });
  play.trade("BUY", 5);
  play.day(200, { rate: 3, ...split(1, 2) });
  expect(partsOf(play)).toEqual(["0.00", "500.00", "0.00", "0.00"]);
});
