import { expect, test } from "vitest";
import { scenario } from "@/test/scenario";
import { Decimal } from "../money/decimal";
import { DAY_MS, dayOf } from "../time/time";
import { accruedInterest, settleInterest } from "./interest";

/** Play begins at the close of 1970-01-01. At 3.65% a day costs a ten-thousandth. */
function bearing({ cash = 0, loan = 0, borrow = 0, floating = false }, rules = {}) {
  const [cashPercent, loanPercent, borrowPercent] = [cash, loan, borrow].map(
    (rate) => new Decimal(rate),
  );
  const play = scenario({
    ...rules,
    interest: { cashPercent, loanPercent, borrowPercent, floating },
  });
  return {
    ...play,
    days: (count, price = "100") => Array.from({ length: count }, () => play.day(price)),
    accrued: () => accruedInterest(play.book).toFixed(2),
    posted: () =>
      play.book.unsaved.postings
        .filter(({ kind }) => kind === "INTEREST")
        .map(({ timeMs, cash: amount }) => `${dayOf(timeMs)} ${amount.toFixed(2)}`),
  };
}

test("interest accrues outside equity, and is posted after its month", () => {
  const play = bearing({ cash: 3.65 });
  play.days(30);
  expect([play.accrued(), play.equity(), play.posted()]).toEqual(["300.00", "100000.00", []]);
  play.days(1);
  expect([play.accrued(), play.equity()]).toEqual(["0.00", "100310.00"]);
  play.days(28);
  // 100,310 × 28 / 10,000 = 280.868
  expect(play.posted()).toEqual(["1970-02-01 310.00", "1970-03-01 280.86"]);
});

test("a month waits for a trading day, and the days between belong to the next", () => {
  const play = bearing({ cash: 3.65 });
  play.market.isTradingDay = (dayMs) => dayMs >= 33 * DAY_MS;
  play.days(33);
  expect([play.posted(), play.accrued()]).toEqual([["1970-02-03 310.00"], "20.00"]);
});

test("a loan is charged, and rounded against the player", () => {
  const play = bearing({ cash: 50, loan: 7 }, { allowMargin: true });
  play.trade("BUY", 1500);
  play.days(31);
  // 50,000 × 7% × 31 / 365 = 297.2602…
  expect(play.posted()).toEqual(["1970-02-01 -297.27"]);
});

test("a short costs a fee on each day's size, and cash up to that size earns nothing", () => {
  const play = bearing({ cash: 3.65, borrow: 7.3 });
  play.trade("SHORT", 100);
  play.days(2, "150");
  // Of 110,000 in cash, 100,000 and then 95,000 earn; sizes of 10,000 and 15,000 cost twice as much.
  expect(play.accrued()).toBe((10 + 9.5 - 2 - 3).toFixed(2));
});

test("floating rates are added to the short rate of each day, and cash never earns below nothing", () => {
  const play = bearing({ cash: -1, floating: true });
  play.market.shortRatePercent = (atMs) => (atMs < 2 * DAY_MS ? 4.65 : 0.5);
  play.days(5);
  expect(play.accrued()).toBe("20.00");
});

test("the end of play posts what has accrued, with the day that has just closed", () => {
  const play = bearing({ cash: 3.65 });
  play.days(4);
  settleInterest(play.book, play.market, play.now());
  expect([play.posted(), play.accrued()]).toEqual([["1970-01-05 50.00"], "0.00"]);
});
